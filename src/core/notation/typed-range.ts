import type { Domain } from '../domain/domain.js';
import { checkedInterval, type Interval } from '../interval/interval.js';

/** Signs, dates and offsets hold hyphens too, but never this many. */
const MAX_SEPARATORS = 12;

/**
 * Reads `3`, `1-3`, `1..3`, `1 to 3`, `10-`, `10+` or `..3`; both ends are included. A hyphen may also be part of a
 * value (`-5--1`, `2026-03-08`), so each is tried in turn until both sides are values.
 */
export function parseTypedRange<T>(domain: Domain<T>, text: string): Interval<T> {
  let complaint: unknown;
  const attempt = (part: string): unknown => {
    try {
      return domain.axis.parse(part);
    } catch (error) {
      complaint = error;
      return undefined;
    }
  };
  const closed = (lower: unknown, upper: unknown): Interval<T> => checkedInterval(domain, lower, false, upper, false);

  // A listed name such as "x-large" is one value, whatever its parts are.
  const whole = attempt(text);
  if (whole !== undefined && domain.axis.id !== 'strings') return closed(whole, whole);
  const wholeComplaint = complaint;
  let sideComplaint: unknown;
  const separators = [...text.matchAll(/\.{2,3}|[-‐‑‒–—−…]|\bto\b|\+$/g)].slice(0, MAX_SEPARATORS);
  for (const { 0: separator, index } of separators) {
    const [left, right] = [text.slice(0, index).trim(), text.slice(index + separator.length).trim()];
    // A dash before a number is its sign, and never "up to".
    if (!left && (!right || (!/[.…t]/.test(separator) && /^[-\d.]/.test(right)))) continue;
    const lower = left ? attempt(left) : -Infinity;
    if (lower === undefined) continue;
    const upper = right ? attempt(right) : Infinity;
    if (upper !== undefined) return closed(lower, upper);
    sideComplaint ??= complaint;
  }
  if (whole === undefined) throw sideComplaint ?? wholeComplaint;
  return closed(whole, whole);
}
