// One persistent B+tree holds the ranges of all elements, ordered by start, with all leaves at one depth.
//
// Leaves and branches have the same layout: three numbers in `data` for each item.
//   leaf:   from,           to,          label   (the item owns the range)
//   branch: the least from, greatest to, shift   (the item is a child)
// A stored position plus the shifts above it is the true one, so moving a whole subtree changes one number.
// Labels rise from the first range to the last and no shift touches them, so they find a range wherever it has moved.
import { evenParts } from '../../range-list/tree.js';

export const STRIDE = 3;
export const MAX_ITEMS = 32;
export const MIN_ITEMS = 8;
/** A fresh tree leaves room, so that first inserts do not all split. */
const BUILD_ITEMS = 28;

/** All that the tree knows of what owns a range. */
export interface Ordered {
  readonly order: number;
}

export interface Node<O extends Ordered> {
  /** Zero for a leaf. */
  readonly height: number;
  readonly data: readonly number[];
  readonly items: readonly (O | Node<O>)[];
  /** Has the bit of every owner below, and perhaps of some that have left. */
  readonly mask: number;
  /** The label of the first range below. */
  readonly label: number;
}

export const ALL_OWNERS = -1;
export const bitOf = (owner: Ordered): number => 1 << (owner.order % 30);

/** Every `data` array is sliced from this one, which keeps them all unboxed doubles of one kind with no spare room. */
const BLANK: number[] = /* @__PURE__ */ Array.from({ length: 2 * STRIDE * MAX_ITEMS }, () => 0.5);

export const blankData = (items: number): number[] => BLANK.slice(0, STRIDE * items);

function maskOf<O extends Ordered>(height: number, items: Node<O>['items']): number {
  let mask = 0;
  for (const item of items) mask |= height ? (item as Node<O>).mask : bitOf(item as O);
  return mask;
}

export function createNode<O extends Ordered>(
  height: number,
  data: readonly number[],
  items: Node<O>['items'],
  mask = maskOf(height, items),
): Node<O> {
  const label = items.length === 0 ? 0 : height ? (items[0] as Node<O>).label : data[2];
  return { height, data, items, mask, label };
}

export const emptyTree = <O extends Ordered>(): Node<O> => createNode(0, blankData(0), []);

/** Copies items `from` up to `to` into `target` at item `at`, with `offset` applied so that no shift is left above them. */
export function copyData<O extends Ordered>(
  node: Node<O>,
  offset: number,
  from: number,
  to: number,
  target: number[],
  at: number,
): number[] {
  const { data } = node;
  const third = node.height ? offset : 0;
  for (let i = STRIDE * from, j = STRIDE * at; i < STRIDE * to; i += STRIDE, j += STRIDE) {
    target[j] = data[i] + offset;
    target[j + 1] = data[i + 1] + offset;
    target[j + 2] = data[i + 2] + third;
  }
  return target;
}

export function absoluteData<O extends Ordered>(node: Node<O>, offset: number): number[] {
  const data = node.data.slice();
  return offset === 0 ? data : copyData(node, offset, 0, node.items.length, data, 0);
}

/** Writes a branch's numbers for a child whose positions are true ones. */
export function summarise<O extends Ordered>(data: number[], k: number, child: Node<O>): void {
  let greatest = -Infinity;
  for (let i = 1; i < child.data.length; i += STRIDE) if (child.data[i] > greatest) greatest = child.data[i];
  data[STRIDE * k] = child.items.length ? child.data[0] : 0;
  data[STRIDE * k + 1] = greatest;
  data[STRIDE * k + 2] = 0;
}

export function branchOf<O extends Ordered>(children: readonly Node<O>[]): Node<O> {
  const data = blankData(children.length);
  children.forEach((child, k) => summarise(data, k, child));
  return createNode(children[0].height + 1, data, children);
}

/** The node, in halves if it is too full. */
export function fitted<O extends Ordered>(node: Node<O>): Node<O>[] {
  if (node.items.length <= MAX_ITEMS) return node.items.length ? [node] : [];
  return evenParts(node.items.length, MAX_ITEMS, (from, to) =>
    createNode(node.height, node.data.slice(STRIDE * from, STRIDE * to), node.items.slice(from, to)),
  );
}

/** A branch with `parts`, whose positions are true ones, in place of `count` children from `k`. */
export function replaceChildren<O extends Ordered>(
  node: Node<O>,
  offset: number,
  k: number,
  count: number,
  parts: readonly Node<O>[],
): Node<O> {
  const items = node.items.toSpliced(k, count, ...parts);
  const data = copyData(node, offset, 0, k, blankData(items.length), 0);
  copyData(node, offset, k + count, node.items.length, data, k + parts.length);
  parts.forEach((part, i) => summarise(data, k + i, part));
  return createNode(node.height, data, items, node.mask | maskOf(1, parts));
}

/** A tree of ranges that are sorted by start. Each range's label is its index. */
export function buildTree<O extends Ordered>(froms: Float64Array, tos: Float64Array, owners: readonly O[]): Node<O> {
  let level = evenParts(owners.length, BUILD_ITEMS, (start, end) => {
    const data = blankData(end - start);
    for (let index = start, i = 0; index < end; index++, i += STRIDE) {
      data[i] = froms[index];
      data[i + 1] = tos[index];
      data[i + 2] = index;
    }
    return createNode(0, data, owners.slice(start, end));
  });
  while (level.length > 1) {
    const children = level;
    level = evenParts(children.length, BUILD_ITEMS, (start, end) => branchOf(children.slice(start, end)));
  }
  return level[0] ?? emptyTree();
}
