import { checkIterable } from '../data/pairs.js';
import type { Domain } from '../domain/domain.js';
import { compareCuts, type Cuts } from '../interval/cut.js';
import type { Interval } from '../interval/interval.js';
import { type RangeLike, toInterval } from '../interval/range.js';
import { type Run, RunBuilder } from '../range-list/run.js';

/** Sorts and merges ranges given in any order. */
export function mergedRun<T>(domain: Domain<T>, ranges: Iterable<RangeLike<T>>): Run<true> {
  const { axis } = domain;
  const cuts: Cuts[] = [];
  for (const range of checkIterable(ranges)) {
    const interval: Interval<T> = toInterval(domain, range);
    if (!interval.isEmpty) cuts.push(interval);
  }
  const builder = new RunBuilder<true>({ axis }, cuts.length);
  for (const range of cuts.sort((a, b) => compareCuts(axis, a.lo, b.lo))) builder.add(range, true);
  return builder.finish();
}
