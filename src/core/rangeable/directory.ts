// A persistent hash trie from each element to what finds its ranges in the tree. It holds no positions, so a splice
// touches only the elements that lose a range. Each snapshot has its own, so a removed element can be collected.
import { sameData } from '../data/plain-data.js';
import { type Owner, ownKey } from './owner.js';
import type { Hints } from './tree/hints.js';

const WIDTH = 8;
const BITS = 3;
const HASH_BITS = 30;
const MAX_BUCKET = 32;

export interface Listing<E> {
  readonly owner: Owner<E>;
  /** How many ranges it has. */
  readonly count: number;
  readonly hints: Hints;
}

/** Owner, count and hints in turn. One flat array takes a third of the room that an object for each would. */
export type Listings<E> = readonly (Owner<E> | Hints)[];
const FIELDS = 3;

export type Directory<E> = Listings<E> | { readonly children: readonly Directory<E>[] };

const isBucket = <E>(directory: Directory<E>): directory is Listings<E> => Array.isArray(directory);

const slotOf = (hash: number, shift: number): number => (hash >>> shift) & (WIDTH - 1);

export function lookUp<E>(directory: Directory<E>, key: unknown, hash: number): Listing<E> | undefined {
  for (let shift = 0; !isBucket(directory); shift += BITS) directory = directory.children[slotOf(hash, shift)];
  for (let i = 0; i < directory.length; i += FIELDS) {
    const owner = directory[i] as Owner<E>;
    if (owner.hash === hash && sameData(ownKey(owner), key)) {
      return { owner, count: directory[i + 1] as number, hints: directory[i + 2] as Hints };
    }
  }
  return undefined;
}

/** Listings are dealt out by index, so that only the buckets are allocated. */
export function directoryOf<E>(listings: Listings<E>, firstShift = 0): Directory<E> {
  const count = listings.length / FIELDS;
  if (count <= MAX_BUCKET) return listings;
  const hashes = new Int32Array(count);
  const indexes = new Int32Array(count);
  for (let k = 0; k < count; k++) hashes[(indexes[k] = k)] = (listings[FIELDS * k] as Owner<E>).hash;

  const deal = (own: Int32Array, spare: Int32Array, from: number, to: number, shift: number): Directory<E> => {
    if (to - from <= MAX_BUCKET || shift >= HASH_BITS) {
      const bucket = listings.slice(0, FIELDS * (to - from));
      for (let k = from, i = 0; k < to; k++) {
        for (let field = 0; field < FIELDS; field++) bucket[i++] = listings[FIELDS * own[k] + field];
      }
      return bucket;
    }
    const ends = new Array<number>(WIDTH).fill(0);
    for (let k = from; k < to; k++) ends[slotOf(hashes[own[k]], shift)]++;
    for (let slot = 0, start = from; slot < WIDTH; slot++) ends[slot] = (start += ends[slot]) - ends[slot];
    for (let k = from; k < to; k++) spare[ends[slotOf(hashes[own[k]], shift)]++] = own[k];
    return { children: ends.map((end, slot) => deal(spare, own, slot ? ends[slot - 1] : from, end, shift + BITS)) };
  };
  return deal(indexes, new Int32Array(count), 0, count, firstShift);
}

const isVacant = (directory: Directory<unknown>): boolean => isBucket(directory) && directory.length === 0;

/** Adds or replaces a listing. One with no ranges is removed. */
export function withListing<E>(directory: Directory<E>, listing: Listing<E>, shift = 0): Directory<E> {
  const { owner, count, hints } = listing;
  if (!isBucket(directory)) {
    const slot = slotOf(owner.hash, shift);
    const children = directory.children.slice();
    children[slot] = withListing(children[slot], listing, shift + BITS);
    return count === 0 && children.every(isVacant) ? [] : { children };
  }
  const i = directory.indexOf(owner);
  if (i < 0) return directoryOf(directory.toSpliced(directory.length, 0, owner, count, hints), shift);
  return count === 0 ? directory.toSpliced(i, FIELDS) : directory.toSpliced(i + 1, 2, count, hints);
}

/** Every owner, in no particular order. */
export function ownersIn<E>(directory: Directory<E>, found: Owner<E>[] = []): Owner<E>[] {
  if (!isBucket(directory)) for (const child of directory.children) ownersIn(child, found);
  else for (let i = 0; i < directory.length; i += FIELDS) found.push(directory[i] as Owner<E>);
  return found;
}
