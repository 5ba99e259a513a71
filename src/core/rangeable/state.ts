import { hashOf } from '../data/hash.js';
import { type Directory, type Listing, lookUp } from './directory.js';
import { type KeyOf, keyOf, type Owner } from './owner.js';
import { emptyTree, type Node } from './tree/node.js';
import { rangesOfOwner } from './tree/search.js';

/** What a `Rangeable` holds. One owner's ranges neither overlap nor touch, and the directory lists exactly those who have any. */
export interface State<E> {
  readonly root: Node<Owner<E>>;
  readonly directory: Directory<E>;
  /** The number of elements. */
  readonly count: number;
  readonly nextOrder: number;
  /** No finite position, and no sum of shifts, is further from zero. While this is a safe integer, shifts are exact. */
  readonly reach: number;
}

export function emptyState<E>(): State<E> {
  return { root: emptyTree(), directory: [], count: 0, nextOrder: 0, reach: 0 };
}

export function listingOf<E>(state: State<E>, element: E, key: KeyOf<E>): Listing<E> | undefined {
  const own = keyOf(element, key);
  return lookUp(state.directory, own, hashOf(own));
}

export function endsOf<E>(state: State<E>, listing: Listing<E> | undefined): number[] {
  return listing ? rangesOfOwner(state.root, listing.owner, listing.count, listing.hints) : [];
}

export const finiteSize = (position: number): number => (Number.isFinite(position) ? Math.abs(position) : 0);
