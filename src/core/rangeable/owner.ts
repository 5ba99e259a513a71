import { frozenCopy, sameData } from '../data/plain-data.js';
import { RangeKitError } from '../errors.js';

/** One element's identity. All its ranges point at the same record, in every snapshot. */
export interface Owner<E> {
  readonly element: E;
  /** Its place in first-insert order. */
  readonly order: number;
  readonly hash: number;
  /** What the `key` option made of it. Absent, to save memory, where the element is its own key. */
  readonly key?: unknown;
}

export type KeyOf<E> = ((element: E) => unknown) | undefined;

export function keyOf<E>(element: E, key: KeyOf<E>): unknown {
  if (element === undefined) throw new RangeKitError('An element cannot be undefined.');
  const own = key ? key(element) : element;
  if (own === undefined)
    throw new RangeKitError('The key option returned undefined, so elements cannot be told apart.');
  return own;
}

/** Whether a `Rangeable` with this `key` takes two elements for one. */
export const sameElement = <E>(a: E, b: E, key: KeyOf<E>): boolean => (key ? sameData(key(a), key(b)) : sameData(a, b));

export const ownKey = (owner: Owner<unknown>): unknown => (owner.key === undefined ? owner.element : owner.key);

/** A keyed element may refer to itself, as a node does to its parent. That cannot be copied, and need not be. */
function copyIfPossible<E>(element: E): E {
  try {
    return frozenCopy(element);
  } catch {
    return element;
  }
}

export function createOwner<E>(element: E, key: unknown, hash: number, order: number): Owner<E> {
  if (Object.is(key, element)) return { element: frozenCopy(element), order, hash };
  return { element: copyIfPossible(element), order, hash, key: frozenCopy(key) };
}

export const byOrder = (a: Owner<unknown>, b: Owner<unknown>): number => a.order - b.order;

/** The elements of the first `count` owners. Nearly always there are few, and a literal is the quickest array to make. */
export function elementsOf<E>(owners: readonly Owner<E>[], count = owners.length): E[] {
  if (count === 0) return [];
  if (count === 1) return [owners[0].element];
  if (count === 2) return [owners[0].element, owners[1].element];
  if (count === 3) return [owners[0].element, owners[1].element, owners[2].element];
  const elements = new Array<E>(count);
  for (let k = 0; k < count; k++) elements[k] = owners[k].element;
  return elements;
}

/** Sorts the first `count` in place. For the few that a position usually has, insertion beats the engine's sort. */
export function sortOwners(owners: Owner<unknown>[], count: number): void {
  if (count > 16) {
    owners.length = count;
    owners.sort(byOrder);
  }
  for (let k = 1; k < count; k++) {
    const owner = owners[k];
    let place = k;
    for (; place > 0 && owners[place - 1].order > owner.order; place--) owners[place] = owners[place - 1];
    owners[place] = owner;
  }
}
