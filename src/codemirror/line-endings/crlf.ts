// Lines are split at LF alone, so a CR stays in the document as the last character of its line.
import {
  type ChangeSpec,
  countColumn,
  EditorSelection,
  type EditorState,
  type Text,
  type Transaction,
  type TransactionSpec,
} from '@codemirror/state';

export const isInsideCrlf = (doc: Text, position: number): boolean =>
  position > 0 && doc.sliceString(position - 1, position + 1) === '\r\n';

/** The ending of the line at a position. The last line has none, and takes that of the line before. */
export function lineEndingAt(doc: Text, position: number): string {
  const line = doc.lineAt(position);
  return isInsideCrlf(doc, line.number < doc.lines ? line.to : line.from - 1) ? '\r\n' : '\n';
}

/**
 * On a blank line, `insertNewlineAndIndent` takes the CR for one more column of indentation. Returns the line's real
 * indentation if `inserted` shows that mistake.
 */
function miscountedIndent({ doc, tabSize }: EditorState, lineEnd: number, inserted: Text): string | undefined {
  const { text } = doc.lineAt(lineEnd);
  if (inserted.lines !== 2 || text.trim() !== '' || inserted.toString().trim() !== '') return undefined;
  return countColumn(inserted.line(2).text, tabSize) === countColumn(text, tabSize) ? text.slice(0, -1) : undefined;
}

/** The further changes that keep each CRLF whole through a person's edit, and give new lines the local ending. */
function repairs(transaction: Transaction): ChangeSpec[] {
  const is = (event: string): boolean => transaction.isUserEvent(event);
  if (!is('input') && !is('delete') && !is('move')) return [];
  const [old, next] = [transaction.startState.doc, transaction.newDoc];
  const isVerbatim = is('input.paste') || is('input.drop') || is('move.drop');
  const changes: ChangeSpec[] = [];
  transaction.changes.iterChanges((oldFrom, oldTo, from, to, inserted) => {
    if (isInsideCrlf(old, oldFrom) && !isInsideCrlf(next, from)) changes.push({ from: from - 1, to: from });
    if (!isVerbatim && inserted.lines > 1 && lineEndingAt(old, oldFrom) === '\r\n') {
      for (const { index } of inserted.toString().matchAll(/\n/g)) {
        if (!isInsideCrlf(next, from + index)) changes.push({ from: from + index, insert: '\r' });
      }
    }
    if (!isInsideCrlf(old, oldTo)) return;
    const indent = isVerbatim ? undefined : miscountedIndent(transaction.startState, oldTo, inserted);
    if (indent !== undefined) changes.push({ from: to - inserted.line(2).length, to, insert: indent });
    // Deleting just the CR means the line break. Deleting up to the line's end does not.
    if (oldTo - oldFrom === 1 && from === to) changes.push({ from: to, to: to + 1 });
    else if (!isInsideCrlf(next, to)) changes.push({ from: to, insert: '\r' });
  });
  return changes;
}

/** A selection with no end between CR and LF, or `undefined` if it had none. */
function steppedOut(transaction: Transaction): EditorSelection | undefined {
  const { newDoc, newSelection, startState } = transaction;
  const isInside = (position: number): boolean => isInsideCrlf(newDoc, position);
  if (!newSelection.ranges.some(({ anchor, head }) => isInside(anchor) || isInside(head))) return undefined;
  const isByKey = transaction.isUserEvent('select') && !transaction.isUserEvent('select.pointer');
  const ranges = newSelection.ranges.map(({ anchor, head, empty, goalColumn }, index) => {
    const old = startState.selection.ranges[index];
    const isStepForward = isByKey && old?.head === head - 1 && (empty ? old.empty : old.anchor === anchor);
    const to = isInside(head) ? head + (isStepForward ? 1 : -1) : head;
    if (empty) return EditorSelection.cursor(to, 0, undefined, goalColumn);
    return EditorSelection.range(isInside(anchor) ? anchor - 1 : anchor, to, goalColumn);
  });
  return EditorSelection.create(ranges, newSelection.mainIndex);
}

/** A transaction filter under which CRLF acts as one character. */
export function keepCrlfWhole(transaction: Transaction): Transaction | readonly TransactionSpec[] {
  const changes = repairs(transaction);
  if (changes.length === 0) {
    const selection = steppedOut(transaction);
    return selection ? [transaction, { selection, sequential: true }] : transaction;
  }
  const repair = { changes, sequential: true };
  const selection = steppedOut(transaction.startState.update(transaction, repair, { filter: false }));
  return [transaction, { ...repair, selection }];
}
