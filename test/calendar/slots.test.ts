import fc from 'fast-check';
import { RangeKitError, RangeSet, instants } from 'rangekit';
import { expandWeekly, slots, weeklyHours } from 'rangekit/calendar';
import { expect, test } from 'vitest';
import { setOf } from './samples.js';

const morning = setOf('2026-03-02T09:00/12:00');
const starts = (found, timeZone = 'UTC') =>
  found.map(({ from }) => from.toLocaleTimeString('en-GB', { timeZone, timeStyle: 'short' })).join(' ');

test('agrees with a minute-by-minute model', () => {
  const at = (minute) => new Date(minute * 60_000);
  const ranges = (longest) =>
    fc.array(fc.tuple(fc.integer({ min: -1500, max: 1000 }), fc.nat(longest)), { maxLength: 5 });
  const toSet = (list) =>
    RangeSet.from(
      instants,
      list.map(([from, length]) => ({ from: at(from), to: at(from + length) })),
    );
  const covers = (list, minute) => list.some(([from, length]) => minute >= from && minute < from + length);
  const length = fc.integer({ min: 1, max: 100 });
  const align = fc.constantFrom('start', 'clock');
  const settings = fc.record({
    duration: length,
    step: length,
    bufferBefore: fc.nat(30),
    bufferAfter: fc.nat(30),
    align,
  });

  const property = fc.property(
    ranges(600),
    ranges(90),
    settings,
    fc.integer({ min: -3000, max: 500 }),
    (free, busy, options, notice) => {
      const { duration, step, bufferBefore, bufferAfter } = options;
      const minutes = (from, to) => Array.from({ length: to - from }, (_, i) => from + i);
      const expected = [];
      let origin = 0;
      for (const start of minutes(-1500, 1600)) {
        if (!covers(free, start - 1)) origin = start;
        const counted = options.align === 'clock' ? (start + 345 + 2880) % 1440 : start - origin;
        if (counted % step !== 0 || start < notice || !covers(free, start)) continue;
        if (!minutes(start, start + duration).every((minute) => covers(free, minute))) continue;
        if (minutes(start - bufferBefore, start + duration + bufferAfter).some((minute) => covers(busy, minute)))
          continue;
        expected.push({ from: at(start), to: at(start + duration) });
      }
      expect(slots(toSet(free), { ...options, busy: toSet(busy), notBefore: at(notice), timeZone: '+05:45' })).toEqual(
        expected,
      );
    },
  );
  fc.assert(property, { seed: 2, numRuns: 300 });
});

test('notice removes slots without moving the rest', () => {
  expect(starts(slots(morning, { duration: 60, notBefore: '2026-03-02T09:07Z' }))).toBe('10:00 11:00');
});

test('slots aligned to the clock stay on it when it changes', () => {
  const timeZone = 'America/New_York';
  const on = (from, to, step) => {
    const free = expandWeekly(weeklyHours({ sun: ['00:00-07:00'] }), { timeZone, from, to });
    return starts(slots(free, { duration: 60, step, align: 'clock', timeZone }), timeZone);
  };
  expect(on('2026-03-08', '2026-03-09', 120)).toBe('00:00 04:00 06:00');
  expect(on('2026-11-01', '2026-11-02', 60)).toBe('00:00 01:00 01:00 02:00 03:00 04:00 05:00 06:00');
});

test('busy time may be unbounded, and free time may not', () => {
  const onwards = RangeSet.of(instants.atLeast(new Date('2026-03-02T11:00Z')));
  expect(starts(slots(morning, { duration: 60, busy: onwards }))).toBe('09:00 10:00');
  expect(() => slots(onwards, { duration: 60 })).toThrow(/unbounded/);
});

test.each([
  [{ duration: 0 }, /"duration"/],
  [{ duration: '30' }, /"duration".*"30"/],
  [{ step: NaN }, /"step"/],
  [{ bufferAfter: -5 }, /"bufferAfter"/],
  [{ align: 'clock' }, /timeZone is required/],
  [{ align: 'hour' }, /"align"/],
  [{ busy: [] }, /"busy"/],
  [{ notBefore: new Date(NaN) }, /"notBefore"/],
  [{ step: 0.0001 }, /limit of 1000000 slots/],
])('refuses %o', (options, message) => {
  expect(() => slots(morning, { duration: 30, ...options })).toThrow(message);
  expect(() => slots(morning, { duration: 30, ...options })).toThrow(RangeKitError);
});
