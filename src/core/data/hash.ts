import { RangeKitError } from '../errors.js';
import { deeper, fieldNames, isPlainObject } from './plain-data.js';

function mix(hash: number, part: number): number {
  const product = Math.imul(hash ^ part, 0x9e3779b1);
  return product ^ (product >>> 15);
}

function hashText(text: string): number {
  let hash = text.length;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return mix(hash, hash >>> 16);
}

function hashData(value: unknown, depth: number): number {
  if (typeof value === 'string') return hashText(value);
  if (typeof value === 'number' && (value | 0) === value) return mix(1, value);
  if (Object(value) !== value) return hashText(String(value));
  if (value instanceof Date) return hashData(+value, depth);
  let hash = 2;
  if (Array.isArray(value)) {
    for (const item of value) hash = mix(hash, hashData(item, deeper(depth)));
  } else if (isPlainObject(value)) {
    // A sum does not depend on the order of the fields.
    for (const name of fieldNames(value)) hash = (hash + mix(hashText(name), hashData(value[name], deeper(depth)))) | 0;
  } else {
    const kind = (value as object).constructor?.name;
    throw new RangeKitError(`An instance of ${kind} cannot be compared by content. Give the Rangeable a key option.`);
  }
  return hash;
}

/** Equal for values that are `sameData`. It has 30 bits, which engines store without allocating. */
export function hashOf(value: unknown): number {
  return mix(0, hashData(value, 0)) >>> 2;
}
