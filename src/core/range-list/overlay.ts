import { compareAt, isAbove, type Kind, type Run, RunBuilder, trimmed, valueIn } from './run.js';

/**
 * Lays two runs over each other in one pass. `pick` gives the value of each stretch that either covers, from what
 * the two hold there; `undefined` is a gap.
 */
export function overlay<A, B, V>(
  kind: Kind<V>,
  a: Run<A>,
  b: Run<B>,
  pick: (a: A | undefined, b: B | undefined) => V | undefined,
): Run<V> {
  const { axis } = kind;
  const [aEnd, bEnd] = [2 * a.count, 2 * b.count];
  const builder = new RunBuilder(kind, kind.equals ? aEnd + bEnd : a.count + b.count);
  let [i, j] = [0, 0];
  let startKey: unknown;
  let startAbove = false;
  let value: V | undefined;
  while (i < aEnd || j < bEnd) {
    const aIsNext = j === bEnd || (i < aEnd && compareAt(axis, a, i, b.keys[j], isAbove(b, j)) <= 0);
    const key = aIsNext ? a.keys[i] : b.keys[j];
    const above = aIsNext ? isAbove(a, i) : isAbove(b, j);
    if (value !== undefined) builder.push(startKey, startAbove, key, above, value);
    while (i < aEnd && compareAt(axis, a, i, key, above) === 0) i++;
    while (j < bEnd && compareAt(axis, b, j, key, above) === 0) j++;
    // After an odd number of cuts, a run is inside a range.
    value =
      (i | j) & 1 ? pick(i & 1 ? valueIn(a, i >> 1) : undefined, j & 1 ? valueIn(b, j >> 1) : undefined) : undefined;
    startKey = key;
    startAbove = above;
  }
  return builder.finish();
}

/** A set operation as a truth table: bit 1 keeps what only `a` has, bit 2 what only `b` has, bit 3 what both have. */
export const UNION = 0b1110;
export const INTERSECTION = 0b1000;
export const DIFFERENCE = 0b0010;
export const SYMMETRIC_DIFFERENCE = 0b0110;

export function combineSets(kind: Kind<true>, a: Run<true>, b: Run<true>, table: number): Run<true> {
  if (!kind.axis.numeric || a.sides || b.sides) {
    return overlay(kind, a, b, (inA, inB) => ((table >> ((inA ? 1 : 0) | (inB ? 2 : 0))) & 1 ? true : undefined));
  }
  const keys = new Float64Array(2 * (a.count + b.count));
  const merge = table === INTERSECTION || table === DIFFERENCE ? clipNumbers : combineNumbers;
  const cuts = merge(a.keys as Float64Array, 2 * a.count, b.keys as Float64Array, 2 * b.count, table, keys);
  return trimmed({ count: cuts / 2, keys, sides: null, values: null });
}

/** `a` clipped to the ranges of `b`, or for a difference to its gaps, which are its cuts paired the other way. */
function clipNumbers(
  a: Float64Array,
  aEnd: number,
  b: Float64Array,
  bEnd: number,
  table: number,
  out: Float64Array,
): number {
  let n = 0;
  for (let i = 0, j = table === DIFFERENCE ? -1 : 0; i < aEnd && j < bEnd;) {
    const bFrom = j < 0 ? -Infinity : b[j];
    const bTo = j + 1 < bEnd ? b[j + 1] : Infinity;
    const from = a[i] > bFrom ? a[i] : bFrom;
    let to = a[i + 1];
    if (to < bTo) i += 2;
    else {
      to = bTo;
      j += 2;
    }
    if (from < to) {
      out[n++] = from;
      out[n++] = to;
    }
  }
  return n;
}

/** `overlay` for half-open numbers. The loop has no branch that depends on the data, so none is mispredicted. */
function combineNumbers(
  a: Float64Array,
  aEnd: number,
  b: Float64Array,
  bEnd: number,
  table: number,
  out: Float64Array,
): number {
  let i = 0;
  let j = 0;
  let n = 0;
  while (i < aEnd && j < bEnd) {
    const x = a[i];
    const y = b[j];
    const aIsNext = +(x <= y);
    // Each key is written, and the next one overwrites it unless the result changed there.
    out[n] = y;
    out[n + 1 - aIsNext] = x;
    i += aIsNext;
    j += +(y <= x);
    n += ((table >> ((i & 1) | ((j & 1) << 1))) ^ n) & 1;
  }
  const rest = i < aEnd ? a.subarray(i, table & 2 ? aEnd : i) : b.subarray(j, table & 4 ? bEnd : j);
  out.set(rest, n);
  return n + rest.length;
}
