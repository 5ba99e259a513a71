import { expect, test } from 'vitest';
import { busyIn, calendar, component, describeOnEachHost, event } from '../samples.js';

const BERLIN = { timeZone: 'Europe/Berlin' };
const NINE = ['DTSTART:20260302T090000Z', 'DTEND:20260302T100000Z'];
const one = (lines, options?) => busyIn(calendar(event(...lines)), options);

describeOnEachHost('single events', () => {
  test('overlapping events merge, and the window clips them', () => {
    const ics = calendar(event(...NINE), event('DTSTART:20260302T093000Z', 'DTEND:20260302T120000Z'));
    expect(busyIn(ics)).toEqual(['2026-03-02T09:00/12:00']);
    expect(busyIn(ics, { from: '2026-03-02T09:15Z', to: '2026-03-02T11:00Z' })).toEqual(['2026-03-02T09:15/11:00']);
  });

  test("floating times are in the reader's zone", () => {
    expect(one(['DTSTART:20260702T090000', 'DTEND:20260702T100000'], BERLIN)).toEqual(['2026-07-02T07:00/08:00']);
  });

  test.each([
    [['DTSTART;VALUE=DATE:20260329', 'DTEND;VALUE=DATE:20260330']],
    [['DTSTART;VALUE=DATE:20260329', 'DTEND;VALUE=DATE:20260329']],
    [['DTSTART;VALUE=DATE:20260329', 'DURATION:P1D']],
    [['DTSTART:20260329']],
  ])("%j is the reader's whole day, of 23 hours", (lines) => {
    expect(one(lines, BERLIN)).toEqual(['2026-03-28T23:00/2026-03-29T22:00']);
  });

  test.each([
    ['PT1H30M15S', '12:30:15'],
    ['P1D', '2026-03-29T10:00'],
    ['PT24H', '2026-03-29T11:00'],
    ['P1W', '2026-04-04T10:00'],
  ])('DURATION:%s counts days on the clock and hours as they pass', (duration, end) => {
    expect(one(['DTSTART;TZID=Europe/Berlin:20260328T120000', `DURATION:${duration}`])).toEqual([
      `2026-03-28T11:00/${end}`,
    ]);
  });

  test('the two ends may be in different zones', () => {
    const flight = ['DTSTART;TZID=Asia/Tokyo:20260302T170000', 'DTEND;TZID=America/Los_Angeles:20260302T100000'];
    expect(one(flight)).toEqual(['2026-03-02T08:00/18:00']);
  });

  test('a skipped time moves on, and a repeated time is the first', () => {
    const at = (day, from, to) => one([`DTSTART:${day}T${from}00`, `DTEND:${day}T${to}00`], BERLIN);
    expect(at('20260329', '0230', '0300')).toEqual(['2026-03-29T01:30/02:00']);
    expect(at('20261025', '0200', '0230')).toEqual(['2026-10-25T00:00/00:30']);
  });
});

test.each(['STATUS:CANCELLED', 'TRANSP:TRANSPARENT', 'X-MICROSOFT-CDO-BUSYSTATUS:FREE'])('%s is not busy', (line) => {
  expect(one([...NINE, line])).toEqual([]);
});

test.each(['STATUS:TENTATIVE', 'X-MICROSOFT-CDO-BUSYSTATUS:TENTATIVE'])('%s is busy unless declined', (line) => {
  expect(one([...NINE, line])).toEqual(['2026-03-02T09:00/10:00']);
  expect(one([...NINE, line], { tentative: false })).toEqual([]);
});

test('tasks, alarms, cancellations and events with no length take no time', () => {
  expect(busyIn(calendar(component('VTODO', ...NINE)))).toEqual([]);
  expect(one([NINE[0], component('VALARM', 'DURATION:PT5M')])).toEqual([]);
  expect(busyIn(calendar('METHOD:CANCEL', event(...NINE)))).toEqual([]);
});

test('VFREEBUSY gives periods by end or by duration, and by type', () => {
  const ics = calendar(
    component(
      'VFREEBUSY',
      'FREEBUSY:20260302T090000Z/20260302T100000Z,20260302T110000Z/PT30M',
      'FREEBUSY;FBTYPE=FREE:20260303T090000Z/PT1H',
      'FREEBUSY;FBTYPE=BUSY-UNAVAILABLE:20260304T090000Z/PT1H',
      'FREEBUSY;FBTYPE=BUSY-TENTATIVE:20260305T090000Z/PT1H',
    ),
  );
  const firm = ['2026-03-02T09:00/10:00', '2026-03-02T11:00/11:30', '2026-03-04T09:00/10:00'];
  expect(busyIn(ics)).toEqual([...firm, '2026-03-05T09:00/10:00']);
  expect(busyIn(ics, { tentative: false })).toEqual(firm);
});
