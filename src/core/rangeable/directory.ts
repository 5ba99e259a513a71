// A persistent hash trie from each element to what finds its ranges in the tree. It holds no positions, so a splice
// touches only the elements that lose a range. Each snapshot has its own, so a removed element can be collected.
import { sameData } from '../data/plain-data.js';
import { type Owner, ownKey } from './owner.js';

const WIDTH = 16;
const BITS = 4;
const HASH_BITS = 30;
const MAX_BUCKET = 32;

export interface Listing<E> {
  readonly owner: Owner<E>;
  /** How many ranges it has. */
  readonly count: number;
  /** No greater than the label of its first range. */
  readonly label: number;
}

/** `data` holds count and label for each owner. */
interface Bucket<E> {
  readonly owners: readonly Owner<E>[];
  readonly data: readonly number[];
}

export type Directory<E> = Bucket<E> | Directory<E>[] | undefined;

const slotOf = (hash: number, shift: number): number => (hash >>> shift) & (WIDTH - 1);

export function lookUp<E>(directory: Directory<E>, key: unknown, hash: number): Listing<E> | undefined {
  for (let shift = 0; Array.isArray(directory); shift += BITS) directory = directory[slotOf(hash, shift)];
  if (!directory) return undefined;
  const { owners, data } = directory;
  for (let k = 0; k < owners.length; k++) {
    const owner = owners[k];
    if (owner.hash === hash && sameData(ownKey(owner), key))
      return { owner, count: data[2 * k], label: data[2 * k + 1] };
  }
  return undefined;
}

export function directoryOf<E>(owners: readonly Owner<E>[], data: readonly number[], shift = 0): Directory<E> {
  if (owners.length === 0) return undefined;
  // Slicing drops the spare room that growing arrays keep.
  if (owners.length <= MAX_BUCKET || shift >= HASH_BITS) return { owners: owners.slice(), data: data.slice() };
  const parts = Array.from({ length: WIDTH }, () => ({ owners: [] as Owner<E>[], data: [] as number[] }));
  for (let k = 0; k < owners.length; k++) {
    const part = parts[slotOf(owners[k].hash, shift)];
    part.owners.push(owners[k]);
    part.data.push(data[2 * k], data[2 * k + 1]);
  }
  return parts.map((part) => directoryOf(part.owners, part.data, shift + BITS));
}

/** Adds or replaces a listing. One with no ranges is removed. */
export function withListing<E>(directory: Directory<E>, listing: Listing<E>, shift = 0): Directory<E> {
  const { owner, count, label } = listing;
  if (Array.isArray(directory)) {
    const slot = slotOf(owner.hash, shift);
    const children = directory.slice();
    children[slot] = withListing(directory[slot], listing, shift + BITS);
    return count > 0 || children.some(Boolean) ? children : undefined;
  }
  const { owners = [], data = [] } = directory ?? {};
  const k = owners.indexOf(owner);
  if (k < 0) return directoryOf(owners.concat(owner), data.concat(count, label), shift);
  if (count === 0) return directoryOf(owners.toSpliced(k, 1), data.toSpliced(2 * k, 2), shift);
  const updated = data.slice();
  updated[2 * k] = count;
  updated[2 * k + 1] = label;
  return { owners, data: updated };
}

/** Every owner, in no particular order. */
export function ownersIn<E>(directory: Directory<E>, found: Owner<E>[] = []): Owner<E>[] {
  if (Array.isArray(directory)) for (const child of directory) ownersIn(child, found);
  else if (directory) for (const owner of directory.owners) found.push(owner);
  return found;
}
