import ICAL from 'ical.js';
import { ParseError, instants } from 'rangekit';
import { readBusy } from 'rangekit/calendar';
import { expect, test } from 'vitest';
import { seeded } from '../../support/random.js';
import { YEAR, busyIn, calendar, event } from '../samples.js';

const series = (start, rule) =>
  event(`DTSTART${start.includes(':') ? ';' : ':'}${start}`, 'DURATION:PT1S', `RRULE:${rule}`);
const startsOf = (start, rule, options?) =>
  busyIn(calendar(series(start, rule)), { to: '2040-01-01', ...options }).map((range) => range.split('/')[0]);

test.each([
  ['20260131', 'FREQ=MONTHLY;COUNT=3', '2026-01-31 2026-03-31 2026-05-31'],
  ['20260131', 'FREQ=MONTHLY;BYMONTHDAY=-1;COUNT=3', '2026-01-31 2026-02-28 2026-03-31'],
  ['20280229', 'FREQ=YEARLY;COUNT=3', '2028-02-29 2032-02-29 2036-02-29'],
  ['20260130', 'FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1;COUNT=3', '2026-01-30 2026-02-27 2026-03-31'],
  ['20260213', 'FREQ=MONTHLY;BYDAY=FR;BYMONTHDAY=13;COUNT=3', '2026-02-13 2026-03-13 2026-11-13'],
  ['20261126', 'FREQ=YEARLY;BYMONTH=11;BYDAY=4TH;COUNT=2', '2026-11-26 2027-11-25'],
  ['20260112', 'FREQ=YEARLY;BYDAY=2MO,-1MO;COUNT=3', '2026-01-12 2026-12-28 2027-01-11'],
  ['20260301', 'FREQ=YEARLY;BYYEARDAY=60;COUNT=3', '2026-03-01 2027-03-01 2028-02-29'],
  ['20280103', 'FREQ=YEARLY;BYWEEKNO=1;BYDAY=MO;COUNT=3', '2028-01-03 2029-01-01 2029-12-31'],
  ['20260303', 'FREQ=WEEKLY;INTERVAL=2;BYDAY=TU,SU;COUNT=3', '2026-03-03 2026-03-08 2026-03-17'],
  ['20260303', 'FREQ=WEEKLY;INTERVAL=2;BYDAY=TU,SU;COUNT=3;WKST=SU', '2026-03-03 2026-03-15 2026-03-17'],
  ['20260302', 'FREQ=WEEKLY;BYDAY=TH;COUNT=2', '2026-03-02 2026-03-05'],
  ['20260302', 'freq=daily;until=20260303;X-VENDOR=1;', '2026-03-02 2026-03-03'],
])('from %s, %s', (day, rule, expected) => {
  expect(startsOf(`${day}T090000Z`, rule)).toEqual(expected.split(' ').map((date) => `${date}T09:00`));
});

test.each([
  ['FREQ=DAILY;BYHOUR=9,14;BYMINUTE=0,30;COUNT=4', '02T09:00 02T09:30 02T14:00 02T14:30'],
  ['FREQ=HOURLY;INTERVAL=7;COUNT=4', '02T09:00 02T16:00 02T23:00 03T06:00'],
  ['FREQ=MINUTELY;INTERVAL=25;BYHOUR=9;COUNT=4', '02T09:00 02T09:25 02T09:50 03T09:10'],
  ['FREQ=SECONDLY;INTERVAL=90;COUNT=3', '02T09:00 02T09:01:30 02T09:03'],
])('%s', (rule, expected) => {
  expect(startsOf('20260302T090000Z', rule)).toEqual(expected.split(' ').map((time) => `2026-03-${time}`));
});

test.each([
  ['TZID=Asia/Tokyo:20260302T080000', '20260303T230000Z', 3],
  ['TZID=Asia/Tokyo:20260302T080000', '20260303T225959Z', 2],
  ['TZID=Asia/Tokyo:20260302T080000', '20260304T080000', 3],
  ['TZID=America/Denver:20260302T220000', '20260304', 3],
  ['VALUE=DATE:20260302', '20260304T000000Z', 3],
  ['VALUE=DATE:20260302', '20260305T045959Z', 3],
])('a daily series from %s until %s has %i occurrences', (start, until, count) => {
  expect(startsOf(start, `FREQ=DAILY;UNTIL=${until}`, { timeZone: 'America/New_York' })).toHaveLength(count);
});

test.each([
  'FREQ=DAILY;INTERVAL=11',
  'FREQ=WEEKLY;INTERVAL=3;BYDAY=MO,WE,SU;WKST=SU',
  'FREQ=MONTHLY;INTERVAL=5',
  'FREQ=MONTHLY;BYDAY=1WE,-2FR',
  'FREQ=YEARLY;INTERVAL=2;BYMONTH=1,7',
])('%s agrees with ical.js, which walks from the start', (rule) => {
  const iterator = ICAL.Recur.fromString(rule).iterator(ICAL.Time.fromDateTimeString('1992-01-01T09:00:00Z'));
  const expected = [];
  for (let time = iterator.next(); time.year < 2040; time = iterator.next()) {
    if (time.year >= 2026) expected.push(time.toString().slice(0, 16));
  }
  expect(startsOf('19920101T090000Z', rule)).toEqual(expected);
});

test('jumping to a window gives what reading from the start gives', () => {
  const { int, pick } = seeded(3);
  const parts = ['BYDAY=MO,SA', 'BYMONTH=2,3,10', 'BYMONTHDAY=1,-1,15', 'BYHOUR=2,23', 'BYSETPOS=1,-1', 'WKST=TH'];
  for (let run = 0; run < 200; run++) {
    const frequency = pick(['HOURLY', 'DAILY', 'WEEKLY', 'MONTHLY', 'YEARLY']);
    const end = pick(['', `COUNT=${int(1, 300)}`, 'UNTIL=20270601T000000Z']);
    const rule = [`FREQ=${frequency}`, `INTERVAL=${int(1, 3) * (frequency === 'HOURLY' ? 17 : 1)}`, end];
    const ics = calendar(
      series('TZID=Pacific/Auckland:20260105T023000', [...rule, pick(parts), pick(parts)].join(';')),
    );
    const from = new Date(Date.UTC(2026, 0, int(1, 500), int(0, 23)));
    const to = new Date(+from + int(1, 200) * 86_400_000);
    const whole = readBusy(ics, { ...YEAR, to: '2028-01-01' }).intersection(instants.closedOpen(from, to));
    expect(readBusy(ics, { ...YEAR, from, to }).toString(), ics).toBe(whole.toString());
  }
});

test('old series cost nothing for their age', () => {
  // Walking each from its start would take four times the limit of steps.
  const ics = calendar(...Array(1000).fill(series('TZID=Europe/Berlin:19100101T090000', 'FREQ=DAILY')));
  expect(busyIn(ics, { to: '2026-01-02' })).toEqual(['2026-01-01T08:00/08:00:01']);
});

test('COUNT is exact after decades', () => {
  const days = Date.UTC(2026, 0, 2) / 86_400_000;
  expect(startsOf('19700101T000000Z', `FREQ=DAILY;COUNT=${days + 1}`)).toEqual([
    '2026-01-01T00:00',
    '2026-01-02T00:00',
  ]);
  expect(startsOf('19700101T000000Z', `FREQ=MINUTELY;COUNT=${days * 1440 + 1}`)).toHaveLength(1441);
});

test.each([
  'FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30',
  'FREQ=DAILY;BYMONTH=4;BYMONTHDAY=31;COUNT=5',
  'FREQ=SECONDLY;BYMONTH=2;BYMONTHDAY=30',
  'FREQ=SECONDLY;INTERVAL=2;BYSECOND=1',
  'FREQ=WEEKLY;BYSETPOS=9',
  'FREQ=YEARLY;INTERVAL=99999999999999999999',
  'FREQ=HOURLY;INTERVAL=99999999999999999999',
])('%s never matches, and ends', (rule) => {
  expect(startsOf('20260302T090000Z', rule, { to: '2200-01-01' })).toEqual(['2026-03-02T09:00']);
});

test('too many occurrences, or too much searching, is refused with the line', () => {
  expect(() => startsOf('20260302T090000Z', 'FREQ=SECONDLY')).toThrow(/^Line 5: .*limit of 250000 occurrences/);
  const barren = series('00010101T090000Z', 'FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30;COUNT=2');
  expect(() => busyIn(calendar(...Array(100).fill(barren)))).toThrow(/limit of 10000000 steps/);
});

test.each([
  ['FREQ=FORTNIGHTLY', 'FORTNIGHTLY'],
  ['FREQ=DAILY;INTERVAL=0', 'INTERVAL=0'],
  ['FREQ=DAILY;UNTIL=soon', 'SOON'],
  ['FREQ=WEEKLY;BYDAY=MONDAY', 'BYDAY=MONDAY'],
  ['FREQ=MONTHLY;BYMONTHDAY=0', 'BYMONTHDAY=0'],
  ['FREQ=YEARLY;RSCALE=HEBREW', 'RSCALE=HEBREW'],
])('refuses %s', (rule, cause) => {
  expect(() => startsOf('20260302T090000Z', rule)).toThrow(ParseError);
  expect(() => startsOf('20260302T090000Z', rule)).toThrow(cause);
});
