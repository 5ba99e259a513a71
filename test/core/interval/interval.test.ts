import {
  bigints,
  days,
  instants,
  integers,
  InvalidIntervalError,
  letters,
  RangeKitError,
  reals,
  strings,
} from 'rangekit';
import { describe, expect, it } from 'vitest';

describe('ends', () => {
  it('may be open or closed', () => {
    expect([1, 1.5, 2].map((x) => reals.openClosed(1, 2).contains(x))).toEqual([false, true, true]);
    const open = integers.open(5, 8);
    expect([[...open], open.size, open.min, open.max, open.first(1)]).toEqual([[6, 7], 2, 6, 7, [6]]);
    expect([open.equals(integers.closed(6, 7)), open.hasSameBounds(integers.closed(6, 7))]).toEqual([true, false]);
    expect([open.lower, open.upper, open.canonical().toString()]).toEqual([5, 8, '[6, 7]']);
  });

  it('are unbounded when infinite', () => {
    const tail = reals.closed(3, Infinity);
    expect([tail.upper, tail.upperOpen, tail.size, tail.max, tail.contains(Infinity)]).toEqual([
      undefined,
      true,
      Infinity,
      undefined,
      false,
    ]);
    expect([`${tail}`, `${integers.atMost(3)}`, `${integers.open(1, 2)}`]).toEqual(['[3, ∞)', '(-∞, 3]', 'empty']);
  });

  it('are copied from and to dates', () => {
    const start = new Date(1000);
    const interval = instants.atLeast(start);
    start.setTime(0);
    interval.lower.setTime(0);
    expect(interval.lower).toEqual(new Date(1000));
  });

  it.each([
    [() => integers.closed(5, 1), /5.*1/],
    [() => reals.closed(NaN, 1), /NaN/],
    [() => reals.closed(Infinity, Infinity), /Infinity/],
    [() => integers.point(1.5), /1\.5/],
    [() => integers.atLeast(2 ** 53), /9007199254740992/],
    [() => integers.closed(undefined, 1), /undefined/],
    [() => bigints.point(1), /1 is not a bigint/],
    [() => instants.point(new Date('soon')), /Invalid Date/],
    [() => days.point('2026-02-29'), /2026-02-29/],
    [() => letters.point('a'), /"a"/],
    [() => integers.closed(1, 2).overlaps(reals.closed(1, 2)), /reals with integers/],
    [() => integers.closed(1, 2).contains(NaN), /NaN/],
  ])('are refused by name (%#)', (call, message) => {
    expect(call).toThrow(InvalidIntervalError);
    expect(call).toThrow(message);
  });
});

describe('two intervals', () => {
  it('relate', () => {
    const others = [
      [4, 7],
      [7, 11],
      [-1, 3],
      [10, 12],
      [-1, 10],
    ];
    expect(others.map(([a, b]) => integers.closed(1, 9).relate(integers.closed(a, b)))).toEqual([
      'encloses',
      'overlapsEnd',
      'overlapsStart',
      'before',
      'enclosedBy',
    ]);
  });

  it('intersect by the members of their domain', () => {
    expect(integers.closedOpen(0, 1).intersection(integers.openClosed(0, 1)).isEmpty).toBe(true);
    expect(`${reals.closedOpen(0, 1).intersection(reals.openClosed(0, 1))}`).toBe('(0, 1)');
  });

  it('do not overlap where they only touch', () => {
    const hour = (h) => instants.closedOpen(new Date(h * 3_600_000), new Date((h + 1) * 3_600_000));
    expect([integers.closedOpen(3, 13).overlaps(integers.closedOpen(13, 13)), hour(9).overlaps(hour(10))]).toEqual([
      false,
      false,
    ]);
  });
});

describe('walking', () => {
  it('is lazy', () => {
    const [a, b] = integers.greaterThan(5);
    expect([a, b, bigints.lessThan(0n).last(2), letters.atLeast('Y').first(3)]).toEqual([
      6,
      7,
      [-2n, -1n],
      ['Y', 'Z', 'AA'],
    ]);
  });

  it('is a clear error where it cannot be done', () => {
    expect(() => [...reals.closed(0, 1)]).toThrow(/reals is continuous/);
    expect(() => [...integers.atMost(1)]).toThrow(/unbounded/);
    for (const call of [
      () => strings.all.step(1),
      () => reals.all.step(0),
      () => integers.all.step(0.5),
      () => strings.all.size,
    ]) {
      expect(call).toThrow(RangeKitError);
    }
  });

  it('steps without drift', () => {
    expect([...reals.closed(0, 0.3).step(0.1)]).toEqual([0, 0.1, 0.2, 0.3]);
    expect([...reals.open(0, 0.3).step(0.1)]).toEqual([0.1, 0.2]);
    expect([...reals.closed(0, 1000).step(0.01)].at(-1)).toBe(1000);
    expect([...instants.openClosed(new Date(0), new Date(10)).step(5)]).toEqual([new Date(5), new Date(10)]);
    expect([...days.closed('2024-02-22', '2024-03-08').step(7)]).toEqual(['2024-02-22', '2024-02-29', '2024-03-07']);
  });
});

describe('bsearch', () => {
  it('is exact to the last bit', () => {
    expect(reals.open(3, 4).bsearch((x) => x > 3.5)).toBe(3.5000000000000004);
    expect(reals.openClosed(0, 1).bsearch(() => true)).toBe(Number.MIN_VALUE);
    expect(reals.all.bsearch((x) => x >= 0)).toBe(0);
    expect(reals.all.bsearch((x) => x > -1)).toBe(-0.9999999999999999);
    expect(reals.closedOpen(0, 1).bsearch((x) => x >= 1)).toBeUndefined();
  });

  it('searches unbounded domains', () => {
    expect(integers.all.bsearch((n) => n >= Number.MAX_SAFE_INTEGER)).toBe(Number.MAX_SAFE_INTEGER);
    expect(bigints.atLeast(0n).bsearch((n) => n * n >= 10n ** 80n)).toBe(10n ** 40n);
    expect(instants.greaterThan(new Date(7)).bsearch(() => true)).toEqual(new Date(8));
    expect(() => strings.all.bsearch(() => true)).toThrow(RangeKitError);
  });
});
