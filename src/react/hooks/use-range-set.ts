'use client';
import type { RangeSet } from '../../core/index.js';
import { type CollectionOptions, type CollectionState, type Edits, useCollection } from './use-collection.js';

const EDITS = [
  'add',
  'remove',
  'toggle',
  'union',
  'intersection',
  'difference',
  'symmetricDifference',
  'complement',
  'closure',
  'clear',
] as const;

/** What `useRangeSet` returns: the value, its history, and each edit of `RangeSet` by name. */
export type RangeSetState<T> = CollectionState<RangeSet<T>> & Edits<RangeSet<T>, (typeof EDITS)[number]>;

/**
 * Holds a `RangeSet`, with undo and redo. It needs a `value` or a `defaultValue`.
 *
 * @example
 * const pages = useRangeSet({ defaultValue: RangeSet.from(integers, []) });
 * <button onClick={() => pages.toggle(3)}>Page 3</button>;
 */
export function useRangeSet<T>(options: CollectionOptions<RangeSet<T>>): RangeSetState<T> {
  return useCollection(options, EDITS);
}
