import { type Hints, listOf } from './hints.js';
import { bitOf, type Node, type Ordered, STRIDE } from './node.js';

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
  if (only && !(node.mask & bitOf(only))) return;
  const { ends, owners } = found;
  const low = from - offset;
  const high = to - offset;
  for (let k = 0, i = 0; i < data.length; k++, i += STRIDE) {
    if (data[i + 1] <= low) continue;
    if (data[i] >= high) return;
    if (height) collect(items[k] as Node<O>, offset + data[i + 2], from, to, only, found);
    else if (!only || items[k] === only) {
      ends.push(data[i] + offset, data[i + 1] + offset);
      owners.push(items[k] as O);
    }
  }
}

/** The ranges that start before `to` and end after `from`; with `only`, those of one owner. */
export function overlapping<O extends Ordered>(root: Node<O>, from: number, to: number, only?: O): Found<O> {
  const found: Found<O> = { ends: [], owners: [] };
  if (from < to) collect(root, 0, from, to, only, found);
  return found;
}

/** The ends of an owner's `count` ranges. */
export function rangesOfOwner<O extends Ordered>(root: Node<O>, owner: O, count: number, hints: Hints): number[] {
  const labels = listOf(hints);
  const ends: number[] = [];
  const bit = bitOf(owner);
  const visit = ({ data, items, height }: Node<O>, offset: number): void => {
    for (let k = 0, i = 0; k < items.length && ends.length < 2 * count; k++, i += STRIDE) {
      if (!height) {
        if (items[k] === owner) ends.push(data[i] + offset, data[i + 1] + offset);
      } else if (
        k + 1 === items.length ||
        (items[k + 1] as Node<O>).label >= labels[Math.min(ends.length / 2, labels.length - 1)]
      ) {
        if ((items[k] as Node<O>).mask & bit) visit(items[k] as Node<O>, offset + data[i + 2]);
      }
    }
  };
  visit(root, 0);
  return ends;
}

/** The owners at position `from` are the first `count`. They stay the same up to `to`. */
export interface Stab<O> {
  from: number;
  to: number;
  count: number;
  readonly owners: O[];
}

export function stab<O extends Ordered>(node: Node<O>, offset: number, result: Stab<O>): void {
  const { data, items, height } = node;
  const position = result.from - offset;
  for (let k = 0, i = 0; i < data.length; k++, i += STRIDE) {
    if (data[i + 1] <= position) continue;
    if (data[i] > position) {
      result.to = Math.min(result.to, data[i] + offset);
      return;
    }
    if (height) stab(items[k] as Node<O>, offset + data[i + 2], result);
    else {
      result.owners[result.count++] = items[k] as O;
      result.to = Math.min(result.to, data[i + 1] + offset);
    }
  }
}

/** From the least start to the greatest end; reversed for an empty tree. */
export function extentOf<O extends Ordered>({ data }: Node<O>): { from: number; to: number } {
  return { from: data[0] ?? Infinity, to: Math.max(...data.filter((_, i) => i % STRIDE === 1)) };
}
