import type { Span } from '../../interval/range.js';
import {
  absoluteData,
  blankData,
  copyData,
  createNode,
  emptyTree,
  fitted,
  MIN_ITEMS,
  type Node,
  type Ordered,
  replaceChildren,
  STRIDE,
  summarise,
} from './node.js';

/** An edit of the ranges that overlap or touch a window. */
export interface Rewrite<O> extends Span {
  /** Subtrees that hold none of these owners are skipped. */
  readonly mask: number;
  /** How far the ranges that start after the window move. */
  readonly shift: number;
  /** A range's new ends, which must keep the order of starts; null to drop it; undefined to keep it. */
  visit(owner: O, from: number, to: number, label: number): Span | null | undefined;
}

function withoutItems<O extends Ordered>(leaf: Node<O>, dropped: readonly number[]): Node<O> {
  const items = leaf.items.slice(0, leaf.items.length - dropped.length);
  const data = blankData(items.length);
  for (let k = 0, gone = 0; k < leaf.items.length; k++) {
    if (k === dropped[gone]) gone++;
    else {
      items[k - gone] = leaf.items[k];
      copyData(leaf, 0, k, k + 1, data, k - gone);
    }
  }
  return createNode(0, data, items);
}

/** Joins each child that is too small to a neighbour. */
function mended<O extends Ordered>(branch: Node<O>): Node<O> {
  for (let k = 0; k < branch.items.length; k++) {
    const children = branch.items as Node<O>[];
    if (children[k].items.length >= MIN_ITEMS) continue;
    if (children[k].items.length === 0) branch = replaceChildren(branch, 0, k--, 1, []);
    else if (children.length > 1) {
      k = Math.min(k, children.length - 2);
      const [left, right] = [children[k], children[k + 1]];
      const items = left.items.concat(right.items);
      const data = copyData(left, branch.data[STRIDE * k + 2], 0, left.items.length, blankData(items.length), 0);
      copyData(right, branch.data[STRIDE * k + 5], 0, right.items.length, data, left.items.length);
      const joined = createNode(left.height, data, items);
      branch = replaceChildren(branch, 0, k--, 2, fitted(joined.height ? mended(joined) : joined));
    }
  }
  return branch;
}

/** Returns `node` itself when nothing in it changes, and otherwise a copy whose positions are true ones. */
function rewriteNode<O extends Ordered>(node: Node<O>, offset: number, edit: Rewrite<O>): Node<O> {
  const { height, data: old } = node;
  let data: number[] | undefined;
  let items: (O | Node<O>)[] | undefined;
  let shrunk: number[] | undefined;
  let k = 0;
  for (let i = 0; i < old.length && old[i] + offset <= edit.to; k++, i += STRIDE) {
    if (old[i + 1] + offset < edit.from) continue;
    if (height) {
      const child = node.items[k] as Node<O>;
      const next = child.mask & edit.mask ? rewriteNode(child, offset + old[i + 2], edit) : child;
      if (next === child) continue;
      (items ??= node.items.slice())[k] = next;
      summarise((data ??= absoluteData(node, offset)), k, next);
      if (next.items.length < MIN_ITEMS) (shrunk ??= []).push(k);
    } else {
      const ends = edit.visit(node.items[k] as O, old[i] + offset, old[i + 1] + offset, old[i + 2]);
      if (ends === undefined) continue;
      data ??= absoluteData(node, offset);
      if (ends === null) (shrunk ??= []).push(k);
      else {
        data[i] = ends.from;
        data[i + 1] = ends.to;
      }
    }
  }
  const { shift } = edit;
  for (let i = STRIDE * k; shift !== 0 && i < old.length; i += STRIDE) {
    data ??= absoluteData(node, offset);
    data[i] += shift;
    data[i + 1] += shift;
    if (height) data[i + 2] += shift;
  }
  if (!data) return node;
  const next = createNode(height, data, items ?? node.items, node.mask);
  if (!shrunk) return next;
  return height ? mended(next) : withoutItems(next, shrunk);
}

/** Returns `root` itself when nothing changes. */
export function rewriteTree<O extends Ordered>(root: Node<O>, edit: Rewrite<O>): Node<O> {
  root = rewriteNode(root, 0, edit);
  while (root.height > 0 && root.items.length <= 1) {
    const child = root.items[0] as Node<O> | undefined;
    root = child ? createNode(child.height, absoluteData(child, root.data[2]), child.items) : emptyTree();
  }
  return root;
}
