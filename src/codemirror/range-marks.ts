import { invertedEffects, isolateHistory } from '@codemirror/commands';
import { EditorState, type Extension, Transaction } from '@codemirror/state';
import { markClipboard } from './clipboard/extension.js';
import { markDecorations } from './decorations.js';
import { undoStep } from './history.js';
import { exactLineEndings } from './line-endings/extension.js';
import { markOptions, type RangeMarksOptions } from './options.js';
import { markField, setsMarks } from './state.js';

const markHistory: Extension = /* @__PURE__ */ (() => [
  invertedEffects.of((transaction) => {
    const [before, after] = [transaction.startState, transaction.state].map(
      (state) => state.field(markField, false)?.marks,
    );
    if (!before || !after || (before === after && !transaction.docChanged)) return [];
    return [undoStep.of({ before, after, back: transaction.changes.invertedDesc })];
  }),
  // The steps of a group must follow one another, so an edit that bypasses the history ends the group.
  EditorState.transactionExtender.of((transaction) =>
    transaction.annotation(Transaction.addToHistory) === false && (transaction.docChanged || setsMarks(transaction))
      ? { annotations: isolateHistory.of('before') }
      : null,
  ),
])();

/**
 * A CodeMirror extension that keeps a `Rangeable` on the text. The marks follow every edit, are drawn where they are in
 * view, and share the editor's `history()`. Reconfiguring it changes the options and keeps the current marks.
 *
 * @example
 * new EditorView({ doc: text, extensions: [rangeMarks({ marks }), history(), keymap.of(markKeymap)], parent });
 */
export function rangeMarks<E>(options: RangeMarksOptions<E> = {}): Extension {
  const { clipboard = true, keepLineEndings = true } = options;
  return [
    markOptions.of(options as RangeMarksOptions<unknown>),
    markField,
    markHistory,
    markDecorations,
    clipboard ? markClipboard : [],
    keepLineEndings ? exactLineEndings : [],
  ];
}
