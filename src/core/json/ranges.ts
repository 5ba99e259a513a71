// A domain is stored by name, and a range as [brackets, lower, upper] with null for no bound: ["[)", 1, null].
import { describe } from '../data/describe.js';
import { isPlainObject, sameData } from '../data/plain-data.js';
import { type Axis, isInfinite } from '../domain/axis.js';
import { type Domain, domainOf } from '../domain/domain.js';
import { letterAxis, ordinalAxis, stringAxis } from '../domain/name-axes.js';
import { bigintAxis, integerAxis, realAxis } from '../domain/number-axes.js';
import { dayAxis, instantAxis } from '../domain/time-axes.js';
import { RangeKitError } from '../errors.js';
import { checkedInterval, type Interval } from '../interval/interval.js';
import { decodeData, encodeData } from './data.js';
import { expected } from './stored.js';

export function encodeDomain({ axis }: Domain<unknown>): unknown {
  if (axis.members) return { ordinals: [...axis.members] };
  return axis.id === axis.name ? axis.name : { defined: axis.name };
}

/** Ranges of ordinals are stored by name, so they also open in a given list that has since gained members. */
export function decodeDomain<T>(json: unknown, given: Domain<T> | undefined): Domain<T> {
  const listed = isPlainObject(json) ? (json.ordinals as string[] | undefined) : undefined;
  if (given) {
    const fits = (listed && given.axis.members) || sameData(json, encodeDomain(given));
    return fits ? given : expected(`ranges of ${given.name}`, json);
  }
  const builtIn: Axis[] = [integerAxis, bigintAxis, realAxis, instantAxis, dayAxis, letterAxis, stringAxis];
  const axis = listed ? ordinalAxis(listed) : builtIn.find(({ name }) => name === json);
  if (!axis) throw new RangeKitError(`the domain ${describe(json)} is not built in. Pass it to fromJSON.`);
  return domainOf(axis as Axis<T>);
}

function encodeEnd(axis: Axis, key: unknown): unknown {
  if (isInfinite(key)) return null;
  if (!axis.storesValues) return axis.format(key);
  const value = axis.toValue(key);
  const json = encodeData(value);
  if (axis.numeric || sameData(value, decodeData(json))) return json;
  throw new RangeKitError(`${describe(value)} cannot be stored as JSON. Give ${axis.name} format and parse functions.`);
}

function decodeEnd(axis: Axis, json: unknown, unbounded: number): unknown {
  if (json === null) return unbounded;
  if (axis.storesValues) return axis.toKey(decodeData(json));
  return typeof json === 'string' ? axis.parse(json) : expected('an end written as a string', json);
}

export function encodeInterval({ domain, lowerKey, lowerOpen, upperKey, upperOpen }: Interval<unknown>): unknown {
  if (lowerKey === Infinity) return 'empty';
  const brackets = (lowerOpen ? '(' : '[') + (upperOpen ? ')' : ']');
  return [brackets, encodeEnd(domain.axis, lowerKey), encodeEnd(domain.axis, upperKey)];
}

export function decodeInterval<T>(domain: Domain<T>, json: unknown): Interval<T> {
  if (json === 'empty') return domain.empty;
  if (!Array.isArray(json) || json.length !== 3 || !['[]', '[)', '(]', '()'].includes(json[0])) {
    expected('a range such as ["[)", 1, 5]', json);
  }
  const [[opening, closing], lower, upper] = json as [string, unknown, unknown];
  const { axis } = domain;
  const [lowerKey, upperKey] = [decodeEnd(axis, lower, -Infinity), decodeEnd(axis, upper, Infinity)];
  return checkedInterval(domain, lowerKey, opening === '(', upperKey, closing === ')');
}
