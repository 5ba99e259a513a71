// A persistent B+tree of ranges, addressed by index. All leaves lie at one depth, and an edit copies only the paths
// to its two ends. Keys are absolute: offsets from a parent would round floats.
import { type Kind, type Run, RunBuilder } from './run.js';

const MAX_LEAF = 64;
const MAX_BRANCH = 32;

/** A leaf is the `count` ranges of `run` from `start`. A branch has children, and points at its own first range. */
export interface Node<V> {
  readonly count: number;
  readonly run: Run<V>;
  readonly start: number;
  readonly children: readonly Node<V>[] | null;
}

/** Cuts `total` items into the fewest even parts of at most `max`. */
export function evenParts<P>(total: number, max: number, part: (from: number, to: number) => P): P[] {
  const count = Math.ceil(total / max);
  const parts: P[] = [];
  for (let i = 0; i < count; i++)
    parts.push(part(Math.floor((i * total) / count), Math.floor(((i + 1) * total) / count)));
  return parts;
}

function leavesOf<V>(run: Run<V>): Node<V>[] {
  return evenParts(run.count, MAX_LEAF, (start, end) => ({ count: end - start, run, start, children: null }));
}

function branchesOf<V>(nodes: readonly Node<V>[]): Node<V>[] {
  return evenParts(nodes.length, MAX_BRANCH, (from, to) => {
    const children = nodes.slice(from, to);
    const count = children.reduce((sum, child) => sum + child.count, 0);
    return { count, run: children[0].run, start: children[0].start, children };
  });
}

function rootOf<V>(nodes: Node<V>[], emptyRun: Run<V>): Node<V> {
  while (nodes.length > 1) nodes = branchesOf(nodes);
  let root = nodes[0] ?? { count: 0, run: emptyRun, start: 0, children: null };
  while (root.children?.length === 1) root = root.children[0];
  return root;
}

export const treeOf = <V>(run: Run<V>): Node<V> => rootOf(leavesOf(run), run);

/** Appends the ranges from index `from` up to `to`. */
export function copyRanges<V>(node: Node<V>, from: number, to: number, builder: RunBuilder<V>): void {
  if (to <= 0 || from >= node.count) return;
  if (!node.children)
    return builder.copy(node.run, node.start + Math.max(from, 0), node.start + Math.min(to, node.count));
  let passed = 0;
  for (const child of node.children) {
    copyRanges(child, from - passed, to - passed, builder);
    passed += child.count;
  }
}

/** How many ranges pass a test that is true of the first ones and false of the rest. */
export function countWhile<V>(root: Node<V>, test: (run: Run<V>, range: number) => boolean): number {
  for (let node = root, passed = 0; ;) {
    const { children, run, start } = node;
    let low = 0;
    let high = children ? children.length : node.count;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (children ? test(children[middle].run, children[middle].start) : test(run, start + middle)) low = middle + 1;
      else high = middle;
    }
    if (!children || low === 0) return passed + low;
    for (let k = 0; k < low - 1; k++) passed += children[k].count;
    node = children[low - 1];
  }
}

/** Calls `read` with the run that holds the range at `index`, and its place there. */
export function readAt<V, R>(node: Node<V>, index: number, read: (run: Run<V>, range: number) => R): R {
  while (node.children) {
    let k = 0;
    while (index >= node.children[k].count) index -= node.children[k++].count;
    node = node.children[k];
  }
  return read(node.run, node.start + index);
}

/** Joins each node that is under a quarter full to a neighbour. */
function mended<V>(kind: Kind<V>, nodes: Node<V>[]): Node<V>[] {
  for (let k = 0; k < nodes.length && nodes.length > 1; k++) {
    const { children, count } = nodes[k];
    if (children ? children.length >= MAX_BRANCH / 4 : count >= MAX_LEAF / 4) continue;
    k = Math.min(k, nodes.length - 2);
    const [left, right] = [nodes[k], nodes[k + 1]];
    if (children) nodes.splice(k--, 2, ...branchesOf(mended(kind, [...left.children!, ...right.children!])));
    else {
      const builder = new RunBuilder(kind, left.count + right.count);
      for (const leaf of [left, right]) copyRanges(leaf, 0, leaf.count, builder);
      nodes.splice(k--, 2, ...leavesOf(builder.finish()));
    }
  }
  return nodes;
}

/** The nodes, of the same height, that take the place of `node`. */
function spliceNode<V>(kind: Kind<V>, node: Node<V>, from: number, to: number, added: Run<V> | null): Node<V>[] {
  if (!node.children) {
    const builder = new RunBuilder(kind, node.count - (to - from) + (added?.count ?? 0));
    copyRanges(node, 0, from, builder);
    if (added) builder.copy(added, 0, added.count);
    copyRanges(node, to, node.count, builder);
    return leavesOf(builder.finish());
  }
  const children: Node<V>[] = [];
  for (const child of node.children) {
    const takesAdded = added !== null && from <= child.count;
    if (takesAdded || (from < child.count && to > 0)) {
      const [start, end] = [Math.max(from, 0), Math.min(to, child.count)];
      if (takesAdded || end - start < child.count) {
        for (const part of spliceNode(kind, child, start, end, takesAdded ? added : null)) children.push(part);
      }
      if (takesAdded) added = null;
    } else children.push(child);
    from -= child.count;
    to -= child.count;
  }
  return branchesOf(mended(kind, children));
}

/** Puts `added` in place of the ranges from index `from` up to `to`. */
export function spliceTree<V>(kind: Kind<V>, root: Node<V>, from: number, to: number, added: Run<V>): Node<V> {
  return rootOf(spliceNode(kind, root, from, to, added), added);
}
