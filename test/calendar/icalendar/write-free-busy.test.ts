import ICAL from 'ical.js';
import { RangeKitError, RangeSet, instants } from 'rangekit';
import { writeFreeBusy } from 'rangekit/calendar';
import { expect, test } from 'vitest';
import { busyIn, describeOnEachHost, setOf, show } from '../samples.js';

const busy = setOf('2026-03-02T09:00/10:00', '2026-03-03T23:00/2026-03-04T01:30');
const parsed = (ics) => new ICAL.Component(ICAL.parse(ics)).getFirstSubcomponent('vfreebusy');

describeOnEachHost('writeFreeBusy', () => {
  test('writes one VFREEBUSY in UTC', () => {
    expect(
      writeFreeBusy(busy, { uid: 'a', stamp: '2026-03-01T12:00Z', organizer: 'ana@example.com' }).split('\r\n'),
    ).toEqual([
      'BEGIN:VCALENDAR',
      'VERSION:2.0',
      'PRODID:-//rangekit//rangekit//EN',
      'BEGIN:VFREEBUSY',
      'UID:a',
      'DTSTAMP:20260301T120000Z',
      'ORGANIZER:mailto:ana@example.com',
      'DTSTART:20260302T090000Z',
      'DTEND:20260304T013000Z',
      'FREEBUSY;FBTYPE=BUSY:20260302T090000Z/20260302T100000Z',
      'FREEBUSY;FBTYPE=BUSY:20260303T230000Z/20260304T013000Z',
      'END:VFREEBUSY',
      'END:VCALENDAR',
      '',
    ]);
  });
});

test('readBusy and ical.js read it back', () => {
  expect(busyIn(writeFreeBusy(busy))).toEqual(show(busy));
  expect(busyIn(writeFreeBusy(setOf()))).toEqual([]);
  const periods = parsed(writeFreeBusy(busy))
    .getAllProperties('freebusy')
    .map((property) => property.getFirstValue());
  const ranges = periods.map(({ start, end }) => ({ from: start.toJSDate(), to: end.toJSDate() }));
  expect(show(RangeSet.from(instants, ranges))).toEqual(show(busy));
});

test('rounds outwards to seconds, and clips to a window', () => {
  expect(busyIn(writeFreeBusy(setOf('2026-03-02T09:00:00.900/09:00:01.100')))).toEqual(['2026-03-02T09:00/09:00:02']);
  const window = { from: '2026-03-02T08:00Z', to: '2026-03-02T11:00Z' };
  expect(busyIn(writeFreeBusy(busy.complement(), window))).toEqual([
    '2026-03-02T08:00/09:00',
    '2026-03-02T10:00/11:00',
  ]);
});

test('escapes and folds a UID, and makes a new one for each file', () => {
  const uid = `a;b,c\\${'🙂é'.repeat(40)}`;
  const ics = writeFreeBusy(busy, { uid });
  expect(parsed(Buffer.from(ics).toString()).getFirstPropertyValue('uid')).toBe(uid);
  expect(Math.max(...ics.split('\r\n').map((line) => Buffer.byteLength(line)))).toBeLessThanOrEqual(75);
  const newUid = () => parsed(writeFreeBusy(busy)).getFirstPropertyValue('uid');
  expect(newUid()).not.toBe(newUid());
});

test.each([
  [busy.complement(), {}, /unbounded/],
  [RangeSet.of(instants.closedOpen(new Date(0), new Date(8e15))), {}, /9999/],
  [[], {}, /RangeSet of instants/],
  [busy, { uid: 'a\r\nEND:VFREEBUSY' }, /"uid"/],
  [busy, { organizer: 'Ana' }, /"organizer"/],
  [busy, { from: new Date(5000), to: new Date(0) }, /must be after/],
])('refuses what the format cannot hold (%#)', (set, options, message) => {
  expect(() => writeFreeBusy(set, options)).toThrow(RangeKitError);
  expect(() => writeFreeBusy(set, options)).toThrow(message);
});
