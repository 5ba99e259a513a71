import { ALL_OWNERS, bitOf, type Node, type Ordered, STRIDE } from './node.js';

/** Ranges in order of start: range `k` is `ends[2k]` up to `ends[2k + 1]`, and belongs to `owners[k]`. */
export interface Found<O> {
  readonly ends: number[];
  readonly owners: O[];
}

function collect<O extends Ordered>(
  node: Node<O>,
  offset: number,
  from: number,
  to: number,
  only: O | undefined,
  found: Found<O>,
): void {
  const { data, items, height } = node;
  if (!(node.mask & (only ? bitOf(only) : ALL_OWNERS))) return;
  for (let k = 0, i = 0; i < data.length && data[i] + offset < to; k++, i += STRIDE) {
    if (data[i + 1] + offset <= from) continue;
    if (height) collect(items[k] as Node<O>, offset + data[i + 2], from, to, only, found);
    else if (!only || items[k] === only) {
      found.ends.push(data[i] + offset, data[i + 1] + offset);
      found.owners.push(items[k] as O);
    }
  }
}

/** The ranges that start before `to` and end after `from`; with `only`, those of one owner. */
export function overlapping<O extends Ordered>(root: Node<O>, from: number, to: number, only?: O): Found<O> {
  const found: Found<O> = { ends: [], owners: [] };
  if (from < to) collect(root, 0, from, to, only, found);
  return found;
}

/** The ends of an owner's `count` ranges, none of which has a label below `label`. */
export function rangesOfOwner<O extends Ordered>(root: Node<O>, owner: O, count: number, label: number): number[] {
  const ends: number[] = [];
  const bit = bitOf(owner);
  const visit = ({ data, items, height }: Node<O>, offset: number): void => {
    for (let k = 0, i = 0; k < items.length && ends.length < 2 * count; k++, i += STRIDE) {
      if (!height) {
        if (items[k] === owner) ends.push(data[i] + offset, data[i + 1] + offset);
      } else if (k + 1 === items.length || (items[k + 1] as Node<O>).label >= label) {
        if ((items[k] as Node<O>).mask & bit) visit(items[k] as Node<O>, offset + data[i + 2]);
      }
    }
  };
  visit(root, 0);
  return ends;
}

/** The owners at one position, and the stretch around it over which they stay the same. */
export interface Stab<O> {
  from: number;
  to: number;
  readonly owners: O[];
}

export function stab<O extends Ordered>(node: Node<O>, offset: number, position: number, result: Stab<O>): void {
  const { data, items, height } = node;
  let { from, to } = result;
  for (let k = 0, i = 0; i < data.length; k++, i += STRIDE) {
    const start = data[i] + offset;
    if (start > position) {
      if (start < to) to = start;
      break;
    }
    const end = data[i + 1] + offset;
    if (end <= position) {
      if (end > from) from = end;
    } else if (height) stab(items[k] as Node<O>, offset + data[i + 2], position, result);
    else {
      result.owners.push(items[k] as O);
      if (start > from) from = start;
      if (end < to) to = end;
    }
  }
  if (from > result.from) result.from = from;
  if (to < result.to) result.to = to;
}

/** From the least start to the greatest end; reversed for an empty tree. */
export function extentOf<O extends Ordered>({ data }: Node<O>): { from: number; to: number } {
  return { from: data[0] ?? Infinity, to: Math.max(...data.filter((_, i) => i % STRIDE === 1)) };
}
