import type { ChangeDesc } from '@codemirror/state';
import type { Rangeable } from '../core/index.js';

/** The marks of a text after it has changed. */
export function follow<E>(marks: Rangeable<E>, changes: ChangeDesc): Rangeable<E> {
  changes.iterChangedRanges((oldFrom, oldTo, from, to) => {
    marks = marks.splice(from, oldTo - oldFrom, to - from);
  });
  return marks;
}
