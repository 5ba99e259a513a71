import { RangeKitError } from '../errors.js';
import { describe } from './describe.js';

export function checkIterable<I extends Iterable<unknown>>(items: I): I {
  if (typeof items === 'object' && typeof items?.[Symbol.iterator] === 'function') return items;
  throw new RangeKitError(`Expected a list, but got ${describe(items)}.`);
}

/** `shape` names the two parts, as in `[range, value]`. */
export function checkPair<P extends readonly [unknown, unknown]>(pair: P, shape: string): P {
  if (Array.isArray(pair)) return pair;
  throw new RangeKitError(`Expected ${shape}, but got ${describe(pair)}.`);
}
