// Undo puts back the very value that an edit started from, which also restores the order of elements. That is only
// right while nothing has bypassed the history; after that, the edit's own difference is taken back instead.
import { type ChangeDesc, ChangeSet, StateEffect, type Transaction } from '@codemirror/state';
import type { Rangeable } from '../core/index.js';
import { follow } from './follow.js';

interface Step {
  readonly before: Rangeable<unknown>;
  readonly after: Rangeable<unknown>;
  /** From the text of `after` back to that of `before`. */
  readonly back: ChangeDesc;
  /** The changes that have bypassed the history since, such as a collaborator's. */
  readonly outside?: ChangeDesc;
}

export const undoStep = /* @__PURE__ */ StateEffect.define<Step>({
  map(step, changes) {
    // The history maps with a whole ChangeSet when it groups two edits, and with a bare description for outside changes.
    if (changes instanceof ChangeSet) return step;
    if (!step.outside) return { ...step, outside: changes };
    return step.outside.newLength === changes.length ? { ...step, outside: step.outside.composeDesc(changes) } : step;
  },
});

/** Takes back a step from `marks`, whose text has already gone back. */
function rebased(marks: Rangeable<unknown>, { before, after, back, outside }: Step): Rangeable<unknown> {
  const since = outside?.mapDesc(back, true);
  const moved = (part: Rangeable<unknown>): Rangeable<unknown> => (since ? follow(part, since) : part);
  const unaided = follow(after, back);
  return marks.difference(moved(unaided.difference(before))).union(moved(before.difference(unaided)));
}

/** The marks after an undo or redo, or `undefined` for any other transaction. */
export function undone(marks: Rangeable<unknown>, transaction: Transaction): Rangeable<unknown> | undefined {
  // The steps of one group of edits, newest first.
  const steps = transaction.effects.flatMap((effect) => (effect.is(undoStep) ? [effect.value] : []));
  if (steps.length === 0) return undefined;
  let whole = steps[0];
  let count = 1;
  for (; steps[count]?.after === whole.before && steps[count].back.length === whole.back.newLength; count++) {
    whole = { ...whole, before: steps[count].before, back: whole.back.composeDesc(steps[count].back) };
  }
  const isWhole = count === steps.length;
  if (isWhole && !whole.outside && whole.after === marks) return whole.before;
  const followed = follow(marks, transaction.changes);
  // A composition stays one group across outside changes. Its steps then do not line up, and the marks only follow.
  return isWhole && (whole.outside ?? whole.back).length === whole.back.length ? rebased(followed, whole) : followed;
}
