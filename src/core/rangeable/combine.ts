import { sameData } from '../data/plain-data.js';
import { endsOfSet, setOfEnds } from './as-ranges.js';
import { stateOf } from './build.js';
import type { KeyOf } from './owner.js';
import { groupsOf } from './reads.js';
import { listingOf, type State } from './state.js';

export type SetOperation = 'union' | 'intersection' | 'difference' | 'symmetricDifference';

/** Applies an operation element by element. Both states tell elements apart by `key`. Returns `own` if it is unchanged. */
export function combined<E>(own: State<E>, other: State<E>, operation: SetOperation, key: KeyOf<E>): State<E> {
  const shared = new Map<E, number[]>();
  const added: [E, number[]][] = [];
  for (const [element, ends] of groupsOf(other)) {
    const owner = listingOf(own, element, key)?.owner;
    if (owner) shared.set(owner.element, ends);
    else if (operation === 'union' || operation === 'symmetricDifference') added.push([element, ends]);
  }
  let changed = added.length > 0;
  const kept = groupsOf(own).map(([element, ends]): [E, number[]] => {
    const theirs = shared.get(element);
    const alone = operation === 'intersection' ? [] : ends;
    const result = theirs ? endsOfSet(setOfEnds(ends)[operation](setOfEnds(theirs))) : alone;
    changed ||= !sameData(result, ends);
    return [element, result];
  });
  return changed ? stateOf([...kept, ...added], key) : own;
}
