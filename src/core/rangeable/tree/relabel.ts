import { createNode, type Node, type Ordered, STRIDE } from './node.js';

/** Whether child `k` can hold a label from `low` to `high`. */
function mayHold<O extends Ordered>({ items }: Node<O>, k: number, low: number, high: number): boolean {
  const children = items as Node<O>[];
  return children[k].label <= high && (k + 1 === children.length || children[k + 1].label >= low);
}

function countLabels<O extends Ordered>(node: Node<O>, low: number, high: number): number {
  let count = 0;
  for (let k = 0; k < node.items.length; k++) {
    const label = node.data[STRIDE * k + 2];
    if (!node.height) count += +(label >= low && label <= high);
    else if (mayHold(node, k, low, high)) count += countLabels(node.items[k] as Node<O>, low, high);
  }
  return count;
}

/**
 * Spreads the labels around a crowded one evenly, and reports each new label in order, with the least and greatest
 * that the window covers. The window widens until its spacing grows with its population, which makes the work per insert
 * logarithmic when amortised.
 */
export function spreadLabels<O extends Ordered>(
  root: Node<O>,
  crowded: number,
  report: (owner: O, label: number, low: number, high: number) => void,
): Node<O> {
  const unit = Math.max(Math.abs(crowded), 1) * Number.EPSILON;
  let reach = unit * 2 ** 16;
  let count: number;
  while ((count = countLabels(root, crowded - reach, crowded + reach)) ** 2 * unit * 64 > reach) reach *= 4;
  const [low, high] = [crowded - reach, crowded + reach];

  let given = 0;
  const relabel = (node: Node<O>): Node<O> => {
    if (node.height) {
      const items = node.items.map((child, k) => (mayHold(node, k, low, high) ? relabel(child as Node<O>) : child));
      return createNode(node.height, node.data, items, node.mask);
    }
    const data = node.data.slice();
    node.items.forEach((owner, k) => {
      const i = STRIDE * k + 2;
      if (data[i] < low || data[i] > high) return;
      data[i] = low + (2 * reach * ++given) / (count + 1);
      report(owner as O, data[i], low, high);
    });
    return createNode(0, data, node.items, node.mask);
  };
  return relabel(root);
}
