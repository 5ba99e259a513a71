import { hashOf } from '../data/hash.js';
import { sameData } from '../data/plain-data.js';
import { MAX_POSITION } from '../domain/number-axes.js';
import type { Span } from '../interval/range.js';
import { directoryOf } from './directory.js';
import { createOwner, type KeyOf, keyOf, type Owner, ownKey } from './owner.js';
import { finiteSize, type State } from './state.js';
import { buildTree } from './tree/node.js';

/** The indexes of `starts`, by rising start. */
function sortedIndexes(starts: Float64Array): Uint32Array {
  const count = starts.length;
  const indexes = new Uint32Array(count);
  let [least, greatest] = [Infinity, -Infinity];
  for (let k = 0; k < count; k++) {
    indexes[k] = k;
    least = Math.min(least, starts[k]);
    greatest = Math.max(greatest, starts[k]);
  }
  if (!((greatest - least + 1) * count <= MAX_POSITION)) return indexes.sort((a, b) => starts[a] - starts[b] || 0);
  // With start and index packed into one number, the engine sorts without calling back.
  const packed = starts.map((start, k) => (start - least) * count + k).sort();
  for (let k = 0; k < count; k++) indexes[k] = packed[k] % count;
  return indexes;
}

/** Collects up to `capacity` ranges in any order, and makes a state of them at once. */
export class StateBuilder<E> {
  readonly #key: KeyOf<E>;
  readonly #owners: Owner<E>[] = [];
  /** An open-addressed table from hash to order + 1. */
  readonly #slots: Int32Array;
  readonly #froms: Float64Array;
  readonly #tos: Float64Array;
  readonly #orders: Int32Array;
  #count = 0;

  constructor(capacity: number, key: KeyOf<E>) {
    this.#key = key;
    this.#slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * capacity + 2)));
    this.#froms = new Float64Array(capacity);
    this.#tos = new Float64Array(capacity);
    this.#orders = new Int32Array(capacity);
  }

  /** Elements take their order from their first range that is not empty. */
  add(element: E, { from, to }: Span): void {
    if (from >= to) return;
    const k = this.#count++;
    this.#froms[k] = from;
    this.#tos[k] = to;
    this.#orders[k] = this.#orderOf(element);
  }

  finish(): State<E> {
    const [owners, orders, allFroms, allTos] = [this.#owners, this.#orders, this.#froms, this.#tos];
    const froms = new Float64Array(this.#count);
    const tos = new Float64Array(this.#count);
    const rangeOwners: Owner<E>[] = [];
    const latest = new Int32Array(owners.length).fill(-1);
    const listings = new Array<number>(2 * owners.length).fill(0);
    let reach = 0;
    for (const k of sortedIndexes(allFroms.subarray(0, this.#count))) {
      const order = orders[k];
      const last = latest[order];
      reach = Math.max(reach, finiteSize(allFroms[k]), finiteSize(allTos[k]));
      if (last >= 0 && allFroms[k] <= tos[last]) tos[last] = Math.max(tos[last], allTos[k]);
      else {
        const index = rangeOwners.push(owners[order]) - 1;
        froms[index] = allFroms[k];
        tos[index] = allTos[k];
        latest[order] = index;
        if (listings[2 * order]++ === 0) listings[2 * order + 1] = index;
      }
    }
    const root = buildTree(froms, tos, rangeOwners);
    return { root, directory: directoryOf(owners, listings), count: owners.length, nextOrder: owners.length, reach };
  }

  #orderOf(element: E): number {
    const key = keyOf(element, this.#key);
    const hash = hashOf(key);
    const [slots, owners] = [this.#slots, this.#owners];
    let slot = hash & (slots.length - 1);
    for (; slots[slot] !== 0; slot = (slot + 1) & (slots.length - 1)) {
      const owner = owners[slots[slot] - 1];
      if (owner.hash === hash && sameData(ownKey(owner), key)) return owner.order;
    }
    slots[slot] = owners.push(createOwner(element, key, hash, owners.length));
    return owners.length - 1;
  }
}

/** A state of each element's ranges, given as flat lists of ends. */
export function stateOf<E>(groups: readonly (readonly [E, readonly number[]])[], key: KeyOf<E>): State<E> {
  const capacity = groups.reduce((sum, [, ends]) => sum + ends.length / 2, 0);
  const builder = new StateBuilder(capacity, key);
  for (const [element, ends] of groups) {
    for (let i = 0; i < ends.length; i += 2) builder.add(element, { from: ends[i], to: ends[i + 1] });
  }
  return builder.finish();
}
