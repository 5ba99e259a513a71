import { describe } from '../data/describe.js';
import { RangeKitError } from '../errors.js';

/** A value with the values that undo and redo lead to, the nearest last. A step that does nothing returns the same history. */
export interface History<C> {
  readonly present: C;
  readonly past: readonly C[];
  readonly future: readonly C[];
  /** The group of the edit that made `present`. */
  readonly group?: unknown;
}

/** Options of `update`. */
export interface UpdateOptions {
  /** Updates in a row with the same group, such as the keystrokes in one field, are undone as one step. */
  group?: string | number;
}

export function checkHistoryLimit(limit = 100): number {
  if (limit === Infinity || (Number.isInteger(limit) && limit >= 0)) return limit;
  throw new RangeKitError(`historyLimit must be a whole number of steps, but is ${describe(limit)}.`);
}

export const startHistory = <C>(present: C): History<C> => ({ present, past: [], future: [] });

export function record<C>(history: History<C>, next: C, limit: number, { group }: UpdateOptions = {}): History<C> {
  if (next === undefined) throw new RangeKitError('An update must return the next value, but returned undefined.');
  if (next === history.present) return history;
  if (group !== undefined && group === history.group) return { ...history, present: next };
  return { present: next, past: limit ? [...history.past, history.present].slice(-limit) : [], future: [], group };
}

export function undo<C>(history: History<C>): History<C> {
  const { present, past, future } = history;
  return past.length ? { present: past.at(-1)!, past: past.slice(0, -1), future: [...future, present] } : history;
}

export function redo<C>(history: History<C>): History<C> {
  const { present, past, future } = history;
  return future.length ? { present: future.at(-1)!, past: [...past, present], future: future.slice(0, -1) } : history;
}
