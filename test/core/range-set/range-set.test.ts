import { days, instants, integers, InvalidIntervalError, RangeSet, reals } from 'rangekit';
import { expect, it } from 'vitest';

const closed = (domain, ...pairs) =>
  pairs.reduce((set, [a, b]) => set.add(domain.closed(a, b)), RangeSet.from(domain, []));

it('merges what an added range bridges', () => {
  expect(`${closed(integers, [1, 10], [20, 30], [5, 25])}`).toBe('{[1, 30]}');
  const year = closed(days, ['2013-01-01', '2013-05-01'], ['2013-10-01', '2013-12-31'], ['2013-04-01', '2013-11-01']);
  expect(`${year}`).toBe('{[2013-01-01, 2013-12-31]}');
});

it('takes intervals, spans and values in any order', () => {
  const set = RangeSet.from(integers, [integers.closedOpen(55, 900), integers.closed(1, 34), 22, 23]);
  expect([`${set}`, set.size, set.count, `${set.hull}`]).toEqual(['{[1, 34], [55, 899]}', 879, 2, '[1, 899]']);
  expect(set.spans({ from: 34, to: 55 })).toEqual([{ from: 1, to: 35 }]);
  expect([`${set.rangeAt(60)}`, set.rangeAt(40), `${set.gaps()}`]).toEqual(['[55, 899]', undefined, '{[35, 54]}']);
});

it('leaves open ends where a closed range is removed', () => {
  const [whole, real] = [integers, reals].map((domain) => closed(domain, [1, 9]).remove(domain.closed(5, 7)));
  expect([whole, real, real.closure()].map(String)).toEqual([
    '{[1, 4], [8, 9]}',
    '{[1, 5), (7, 9]}',
    '{[1, 5], [7, 9]}',
  ]);
  const edited = closed(reals, [4, 88])
    .remove(reals.closed(33, 45))
    .add(reals.closed(115, 122))
    .add(reals.closed(85, 110));
  expect(`${edited.closure()}`).toBe('{[4, 33], [45, 110], [115, 122]}');
  expect(`${RangeSet.parse(reals, '(,1),(1,)').closure()}`).toBe('{(-∞, ∞)}');
});

it('joins mixed ends in either order', () => {
  expect(`${RangeSet.of(reals.closed(0, 2)).union(reals.open(0, 2))}`).toBe('{[0, 2]}');
  const pair = [reals.openClosed(1, 2), reals.point(1)];
  for (const [a, b] of [pair, pair.toReversed()])
    expect([a.overlaps(b), `${RangeSet.of(a).union(b)}`]).toEqual([false, '{[1, 2]}']);
});

it('measures time to bill and to refund', () => {
  const period = (from, to) => ({ from: new Date(`${from}Z`), to: new Date(`${to}Z`) });
  const paid = RangeSet.from(instants, [
    period('2025-12-20T00:00', '2026-01-10T00:00'),
    period('2026-01-25T00:00', '2026-02-25T00:00'),
  ]);
  const outages = RangeSet.from(instants, [
    period('2026-01-09T22:00', '2026-01-10T03:00'),
    period('2026-01-15T00:00', '2026-01-16T00:00'),
  ]);
  expect(paid.intersection(period('2026-01-01T00:00', '2026-02-01T00:00')).size).toBe(16 * 86_400_000);
  expect(paid.intersection(outages).size).toBe(2 * 3_600_000);
});

it("is not reached by a change to the caller's date", () => {
  const [from, to] = [new Date(0), new Date(10)];
  const set = RangeSet.from(instants, [{ from, to }]);
  to.setTime(99);
  set.spans()[0].to.setTime(99);
  expect(set.spans()).toEqual([{ from: new Date(0), to: new Date(10) }]);
});

it('writes a missing bound as Infinity among numbers only', () => {
  expect(RangeSet.of(integers.atLeast(1)).spans()).toEqual([{ from: 1, to: Infinity }]);
  expect(() => RangeSet.of(instants.all).spans()).toThrow(InvalidIntervalError);
});

it('refuses other domains and other shapes', () => {
  const set = closed(integers, [1, 2]);
  const calls = [
    () => set.union(closed(reals, [1, 2])),
    () => set.add(new Date(0)),
    () => set.add({ start: 1, end: 2 }),
    () => set.add({ from: 2, to: 1 }),
    () => RangeSet.from(integers, [{ from: 0.5, to: 1 }]),
    () => RangeSet.from(reals, [{ from: 2, to: 1 }]),
    () => RangeSet.from([1, 2]),
    () => RangeSet.of({ from: 1, to: 2 }),
  ];
  for (const call of calls) expect(call).toThrow(InvalidIntervalError);
});
