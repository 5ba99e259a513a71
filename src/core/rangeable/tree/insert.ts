import {
  bitOf,
  blankData,
  branchOf,
  copyData,
  createNode,
  fitted,
  type Node,
  type Ordered,
  replaceChildren,
  STRIDE,
} from './node.js';

export interface Inserted<O extends Ordered> {
  root: Node<O>;
  label: number;
  /** Whether no number was left between its neighbours' labels, so that it shares one. */
  crowded: boolean;
}

function labelBetween(before: number, after: number): number {
  if (before === -Infinity) return after === Infinity ? 0 : after - 1;
  return after === Infinity ? before + 1 : (before + after) / 2;
}

/** Adds a range after all that start no later. */
export function insertRange<O extends Ordered>(root: Node<O>, from: number, to: number, owner: O): Inserted<O> {
  const result: Inserted<O> = { root, label: 0, crowded: false };

  const descend = (node: Node<O>, offset: number, nextLabel: number): Node<O> => {
    const { data, items } = node;
    let k = 0;
    while (k < items.length && data[STRIDE * k] + offset <= from) k++;
    if (node.height) {
      k = Math.max(k - 1, 0);
      const following = k + 1 < items.length ? (items[k + 1] as Node<O>).label : nextLabel;
      const child = descend(items[k] as Node<O>, offset + data[STRIDE * k + 2], following);
      return replaceChildren(node, offset, k, 1, fitted(child));
    }
    const before = k > 0 ? data[STRIDE * k - 1] : -Infinity;
    const after = k < items.length ? data[STRIDE * k + 2] : nextLabel;
    result.label = labelBetween(before, after);
    result.crowded = result.label === before || result.label === after;
    const grown = copyData(node, offset, 0, k, blankData(items.length + 1), 0);
    copyData(node, offset, k, items.length, grown, k + 1);
    grown[STRIDE * k] = from;
    grown[STRIDE * k + 1] = to;
    grown[STRIDE * k + 2] = result.label;
    return createNode(0, grown, items.toSpliced(k, 0, owner), node.mask | bitOf(owner));
  };

  const parts = fitted(descend(root, 0, Infinity));
  result.root = parts.length > 1 ? branchOf(parts) : parts[0];
  return result;
}
