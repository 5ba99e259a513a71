import fc from 'fast-check';
import { InvalidIntervalError, ParseError, RangeKitError, RangeSet, integers, reals } from 'rangekit';
import { hoursByDay, weeklyHours } from 'rangekit/calendar';
import { expect, test } from 'vitest';

test('counts integer minutes from Monday 00:00', () => {
  const hours = weeklyHours({ mon: ['09:00-17:00'], sat: ['22:00-06:00'] });
  expect(hours.domain).toBe(integers);
  expect(hours.toString()).toBe('{[540, 1019], [8520, 8999]}');
});

test.each([
  ['9-17', '09:00-17:00'],
  ['0900-1730', '09:00-17:30'],
  ['9h30 — 17h', '09:30-17:00'],
  ['9:00\u202fAM\u2009–\u20095:00\u202fPM', '09:00-17:00'],
  ['9 a.m. to 5:15 p.m.', '09:00-17:15'],
  ['０９：００～１７：００', '09:00-17:00'],
  ['09:00:00-17:00:00', '09:00-17:00'],
  ['9-5pm', '09:00-17:00'],
  ['1-5pm', '13:00-17:00'],
  ['9am-5', '09:00-17:00'],
  ['10-2am', '22:00-02:00'],
  ['12am-12pm', '00:00-12:00'],
  ['noon-midnight', '12:00-24:00'],
  ['18:00-00:00', '18:00-24:00'],
  ['22-6', '22:00-06:00'],
  ['09:00-05:00', '09:00-05:00'],
])('reads %s as %s', (typed, plain) => {
  expect(hoursByDay(weeklyHours({ tue: [typed] }))).toEqual({ tue: [plain] });
});

test('takes lists in one string, longer day names and days off', () => {
  const hours = weeklyHours({ Monday: '9-12, 13-17', tue: [], wed: '', thu: undefined, fri: null });
  expect(hoursByDay(hours)).toEqual({ mon: ['09:00-12:00', '13:00-17:00'] });
});

test.each(['9-5', '9:00-5:00', '9', '09:00-09:00', '25:00-26:00', '9:60-10', '13pm-2pm', '24:00-02:00', '9.5-17'])(
  'refuses %s, naming it and its day',
  (typed) => {
    expect(() => weeklyHours({ wed: [typed] })).toThrow(ParseError);
    expect(() => weeklyHours({ wed: [typed] })).toThrow(`"${typed}" for wed`);
  },
);

test.each([[{ mo: [] }], [{ mon: [9] }], [new Map()], [['09:00-17:00']], [undefined]])('refuses %o', (days) => {
  expect(() => weeklyHours(days)).toThrow(RangeKitError);
});

test('keeps a night whole, and cuts a day or more at midnight', () => {
  const days = { mon: ['09:00-17:00'], wed: ['12:00-24:00'], thu: ['00:00-12:00'], sun: ['22:00-06:00'] };
  expect(hoursByDay(weeklyHours(days))).toEqual(days);
  expect(hoursByDay(weeklyHours({ sun: days.sun }), { splitAtMidnight: true })).toEqual({
    mon: ['00:00-06:00'],
    sun: ['22:00-24:00'],
  });
  const always = hoursByDay(RangeSet.from(integers, [{ from: 0, to: 10_080 }]));
  expect(Object.values(always)).toEqual(Array(7).fill(['00:00-24:00']));
});

test('any set of minutes survives the per-day form, on integers and on reals', () => {
  const minute = fc.oneof(
    fc.nat(10_080),
    fc.nat(14).map((half) => half * 720),
  );
  const range = fc.tuple(minute, minute).map(([a, b]) => ({ from: Math.min(a, b), to: Math.max(a, b) }));
  const property = fc.property(fc.array(range, { maxLength: 4 }), fc.boolean(), (ranges, splitAtMidnight) => {
    for (const domain of [integers, reals]) {
      const days = hoursByDay(RangeSet.from(domain, ranges), { splitAtMidnight });
      expect(weeklyHours(days).toString()).toBe(RangeSet.from(integers, ranges).toString());
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('refuses minutes that the per-day form cannot hold', () => {
  for (const range of [integers.closed(0, 10_080), integers.atMost(5), reals.closedOpen(0.5, 60)]) {
    expect(() => hoursByDay(RangeSet.of(range))).toThrow(InvalidIntervalError);
  }
});
