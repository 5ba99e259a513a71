import type { Span } from '../interval/range.js';
import { byOrder, type Owner } from './owner.js';
import { firstPosition } from './positions.js';
import type { State } from './state.js';
import { type Found, overlapping } from './tree/search.js';

/** An element starting or stopping. */
export interface Transition<E> {
  /** The first position of a range that opens, or the first position after one that closes. */
  readonly coordinate: number;
  /** Whether the element starts or stops here. */
  readonly kind: 'open' | 'close';
  /** The element that starts or stops. */
  readonly element: E;
}

/** A stretch over which the same elements are active. */
export interface Segment<E> extends Span {
  /** The active elements, in first-insert order. */
  readonly elements: readonly E[];
}

/** One whole range of one element. */
export interface ElementSpan<E> extends Span {
  /** The element that owns the range. */
  readonly element: E;
}

export function allRanges<E>(state: State<E>): Found<Owner<E>> {
  return overlapping(state.root, -Infinity, Infinity);
}

/** Each element with the flat list of its ranges' ends, in first-insert order. */
export function groupsOf<E>(state: State<E>): [E, number[]][] {
  const { ends, owners } = allRanges(state);
  const groups = new Map<Owner<E>, number[]>();
  owners.forEach((owner, k) => {
    if (!groups.get(owner)?.push(ends[2 * k], ends[2 * k + 1])) groups.set(owner, [ends[2 * k], ends[2 * k + 1]]);
  });
  return [...groups.keys()].sort(byOrder).map((owner) => [owner.element, groups.get(owner)!]);
}

export function spansIn<E>(state: State<E>, window: Span): ElementSpan<E>[] {
  const { ends, owners } = overlapping(state.root, window.from, window.to);
  return owners
    .map((_, k) => k)
    .sort((a, b) => ends[2 * a] - ends[2 * b] || byOrder(owners[a], owners[b]))
    .map((k) => ({ from: firstPosition(ends[2 * k]), to: ends[2 * k + 1], element: owners[k].element }));
}

export function transitionsIn<E>(state: State<E>, window: Span): Transition<E>[] {
  if (window.from >= window.to) return [];
  const { ends, owners } = overlapping(state.root, window.from - 1, window.to + 1);
  // An even index into `ends` opens a range, and an odd one closes it.
  const inOrder = (a: number, b: number): number =>
    ends[a] - ends[b] || (a & 1) - (b & 1) || (a & 1 ? -1 : 1) * byOrder(owners[a >> 1], owners[b >> 1]);
  return [...ends.keys()]
    .filter((i) => ends[i] >= window.from && ends[i] <= window.to)
    .sort(inOrder)
    .map((i) => ({
      coordinate: firstPosition(ends[i]),
      kind: i & 1 ? 'close' : 'open',
      element: owners[i >> 1].element,
    }));
}

/** Sweeps the window. Active sets are not stored: on nested ranges they would take quadratic room. */
export function segmentsIn<E>(state: State<E>, window: Span): Segment<E>[] {
  const { ends, owners } = overlapping(state.root, window.from, window.to);
  const segments: Segment<E>[] = [];
  /** The first `depth` items are the ranges that cover `from`, by their owners' order. */
  const active: number[] = [];
  let depth = 0;
  let next = 0;
  for (let from = window.from; from < window.to && (depth > 0 || next < owners.length);) {
    if (depth === 0) from = Math.max(from, ends[2 * next]);
    for (; next < owners.length && ends[2 * next] <= from; next++) {
      let place = depth++;
      for (; place > 0 && owners[active[place - 1]].order > owners[next].order; place--)
        active[place] = active[place - 1];
      active[place] = next;
    }
    let to = next < owners.length ? ends[2 * next] : window.to;
    const elements = new Array<E>(depth);
    for (let k = 0; k < depth; k++) {
      elements[k] = owners[active[k]].element;
      if (ends[2 * active[k] + 1] < to) to = ends[2 * active[k] + 1];
    }
    segments.push({ from: firstPosition(from), to, elements });
    let kept = 0;
    for (let k = 0; k < depth; k++) if (ends[2 * active[k] + 1] > to) active[kept++] = active[k];
    depth = kept;
    from = to;
  }
  return segments;
}
