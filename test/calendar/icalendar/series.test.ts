import { expect, test } from 'vitest';
import { busyIn, calendar, describeOnEachHost, event } from '../samples.js';

const berlin = (name, time) => `${name};TZID=Europe/Berlin:2026${time}00`;
const fridays = (...lines) =>
  event('UID:a', berlin('DTSTART', '0320T0900'), 'DURATION:PT1H', 'RRULE:FREQ=WEEKLY;COUNT=4', ...lines);
const override = (...lines) => event('UID:a', ...lines);
const onwards = (time) => berlin('RECURRENCE-ID;RANGE=THISANDFUTURE', time);
const [FIRST, SECOND] = ['2026-03-20T08:00/09:00', '2026-03-27T08:00/09:00'];
const [THIRD, FOURTH] = ['2026-04-03T07:00/08:00', '2026-04-10T07:00/08:00'];

describeOnEachHost('series', () => {
  test('keeps to its own clock when that changes', () => {
    expect(busyIn(calendar(fridays()))).toEqual([FIRST, SECOND, THIRD, FOURTH]);
  });

  test.each([
    berlin('EXDATE', '0327T0900'),
    'EXDATE:20260327T080000Z',
    'EXDATE:20260327T090000',
    'EXDATE;TZID=Asia/Tokyo:20260101T000000,20260327T170000',
    'EXDATE;VALUE=DATE:20260327',
    'EXRULE:FREQ=MONTHLY;BYMONTHDAY=27',
  ])('%s removes an occurrence, which still counts', (line) => {
    expect(busyIn(calendar(fridays(line)))).toEqual([FIRST, THIRD, FOURTH]);
  });

  test('EXDATE can remove the first occurrence and an RDATE', () => {
    const ics = calendar(fridays('RDATE:20260501T100000Z', 'EXDATE:20260320T080000Z', 'EXDATE:20260501T100000Z'));
    expect(busyIn(ics)).toEqual([SECOND, THIRD, FOURTH]);
  });

  test('RDATE adds times, dates and periods', () => {
    const added = ['RDATE:20261025T013000Z', 'RDATE;VALUE=DATE:20261102', 'RDATE;VALUE=PERIOD:20261201T100000Z/PT3H'];
    expect(busyIn(calendar(fridays(...added))).slice(4)).toEqual([
      '2026-10-25T01:30/02:30',
      '2026-11-02T08:00/09:00',
      '2026-12-01T10:00/13:00',
    ]);
  });

  test('an override moves its occurrence, whichever comes first in the file', () => {
    const moved = override('RECURRENCE-ID:20260327T080000Z', berlin('DTSTART', '0328T1400'), 'DURATION:PT2H');
    const expected = [FIRST, '2026-03-28T13:00/15:00', THIRD, FOURTH];
    expect(busyIn(calendar(fridays(), moved))).toEqual(expected);
    expect(busyIn(calendar(moved, fridays()))).toEqual(expected);
    expect(busyIn(calendar(moved))).toEqual([expected[1]]);
    expect(busyIn(calendar(fridays(), moved), { from: '2026-03-27', to: '2026-03-28' })).toEqual([]);
  });

  test('an override can free an occurrence, or make one busy', () => {
    const id = berlin('RECURRENCE-ID', '0327T0900');
    expect(busyIn(calendar(fridays(), override(id, 'STATUS:CANCELLED')))).toEqual([FIRST, THIRD, FOURTH]);
    expect(busyIn(calendar(fridays('TRANSP:TRANSPARENT'), override(id, 'TRANSP:OPAQUE')))).toEqual([SECOND]);
  });

  test('the highest SEQUENCE wins', () => {
    const revision = (sequence, hour) =>
      override(
        `SEQUENCE:${sequence}`,
        'RECURRENCE-ID:20260327T080000Z',
        `DTSTART:20260327T${hour}0000Z`,
        'DURATION:PT1H',
      );
    expect(busyIn(calendar(revision(10, 15), revision(9, 12)))).toEqual(['2026-03-27T15:00/16:00']);
    expect(busyIn(calendar(fridays('SEQUENCE:1', 'STATUS:CANCELLED'), fridays()))).toEqual([]);
  });

  test('THISANDFUTURE moves and resizes the rest on the clock, up to the next one', () => {
    const later = override(onwards('0327T0900'), 'DTSTART:20260327T100000Z', 'DURATION:PT30M');
    const ended = override(onwards('0410T0900'), 'STATUS:CANCELLED');
    expect(busyIn(calendar(ended, later, fridays()))).toEqual([
      FIRST,
      '2026-03-27T10:00/10:30',
      '2026-04-03T09:00/09:30',
    ]);
  });

  test('THISANDFUTURE brings occurrences into the window from far outside it', () => {
    const autumn = override(onwards('0403T0900'), berlin('DTSTART', '1002T0900'), 'DURATION:PT1H');
    expect(busyIn(calendar(fridays(), autumn), { from: '2026-10-05' })).toEqual(['2026-10-09T07:00/08:00']);
  });

  test.each([
    'RECURRENCE-ID;VALUE=DATE:20260309',
    'RECURRENCE-ID;TZID=Asia/Tokyo:20260309T000000',
    'RECURRENCE-ID:20260308T230000Z',
  ])('%s names a day of an all-day series', (id) => {
    const mondays = event('UID:a', 'DTSTART;VALUE=DATE:20260302', 'RRULE:FREQ=WEEKLY;COUNT=2');
    const ics = calendar(mondays, override(id, 'STATUS:CANCELLED'));
    expect(busyIn(ics, { timeZone: 'America/New_York' })).toEqual(['2026-03-02T05:00/2026-03-03T05:00']);
  });

  test('a long occurrence that began before the window reaches into it', () => {
    const ics = calendar(event('DTSTART;VALUE=DATE:19991220', 'DURATION:P3W', 'RRULE:FREQ=YEARLY'));
    expect(busyIn(ics, { from: '2026-01-08', to: '2026-02-01' })).toEqual(['2026-01-08T00:00/2026-01-10T00:00']);
  });

  test("one calendar's override leaves another calendar's copy alone", () => {
    const declined = calendar(fridays(), override(berlin('RECURRENCE-ID', '0327T0900'), 'STATUS:CANCELLED'));
    expect(busyIn(`${declined}\ufeff${calendar(fridays())}`)).toEqual([FIRST, SECOND, THIRD, FOURTH]);
  });
});
