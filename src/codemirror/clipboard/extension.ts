import { EditorState, type Extension, type Transaction, type TransactionSpec } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { follow } from '../follow.js';
import { lineEndingAt } from '../line-endings/crlf.js';
import { markOptions } from '../options.js';
import { getMarks, setMarks } from '../state.js';
import { excerptHtml, excerptOf, placed } from './excerpt.js';
import { type Excerpt, readHtml } from './read-html.js';

/** Longer HTML is pasted as plain text, without being parsed. */
const MAX_HTML_LENGTH = 20_000_000;

/**
 * What each editor last copied. Only its id goes to the clipboard, so elements need not be serialisable, a private
 * comment does not leave the page, and no other page can forge an element.
 */
const copies = /* @__PURE__ */ new WeakMap<EditorView, { id: string; excerpt: Excerpt }>();

function copy({ clipboardData, type }: ClipboardEvent, view: EditorView): boolean {
  const { main, ranges } = view.state.selection;
  const anchor = view.dom.ownerDocument.getSelection()?.anchorNode;
  const isOurs = view.hasFocus || view.contentDOM.contains(anchor ?? null);
  if (!clipboardData || !isOurs || main.empty || ranges.length > 1) return false;
  const [excerpt, id] = [excerptOf(view.state, main), `copy-${Math.random().toString(36).slice(2)}-`];
  copies.set(view, { id, excerpt });
  clipboardData.clearData();
  clipboardData.setData('text/plain', excerpt.text);
  clipboardData.setData('text/html', excerptHtml(excerpt, id));
  if (type === 'cut' && !view.state.readOnly) {
    view.dispatch(view.state.replaceSelection(''), { userEvent: 'delete.cut', scrollIntoView: true });
  }
  return true;
}

/** What to paste, or `undefined` where the clipboard's plain text says it all. */
function excerptIn(data: DataTransfer, view: EditorView): Excerpt | undefined {
  const { state } = view;
  const [html, own] = [data.getData('text/html'), copies.get(view)];
  if (own && html.includes(own.id)) return own.excerpt;
  if (html === '' || html.length > MAX_HTML_LENGTH) return undefined;
  const { fromHtml = (mark: unknown) => mark } = state.facet(markOptions);
  const { text, spans } = readHtml(html, lineEndingAt(state.doc, state.selection.main.from));
  const kept = spans
    .map((span) => ({ ...span, element: fromHtml(span.element) }))
    .filter((span) => span.element !== undefined);
  return text !== '' && (kept.length > 0 || data.getData('text/plain') === '') ? { text, spans: kept } : undefined;
}

function paste({ clipboardData }: ClipboardEvent, view: EditorView): boolean {
  const { state } = view;
  if (!clipboardData || state.readOnly || state.selection.ranges.length > 1) return false;
  const excerpt = excerptIn(clipboardData, view);
  if (!excerpt) return false;
  const { from, to } = state.selection.main;
  const changes = state.changes({ from, to, insert: excerpt.text });
  // An editor that rewrites line endings would shift the marks, so it gets the plain text.
  if (changes.newLength - changes.length !== excerpt.text.length - (to - from)) return false;
  view.dispatch({
    changes,
    selection: { anchor: from + excerpt.text.length },
    effects: setMarks(placed(follow(getMarks(state), changes), excerpt, from)),
    userEvent: 'input.paste',
    scrollIntoView: true,
  });
  return true;
}

/** CodeMirror drags the selection, and selects what it drops. */
function carryDragged(transaction: Transaction): Pick<TransactionSpec, 'effects'> | null {
  if (!transaction.isUserEvent('move.drop') && !transaction.isUserEvent('input.drop')) return null;
  const { startState, newDoc, newSelection, changes } = transaction;
  const excerpt = excerptOf(startState, startState.selection.main);
  const { from, to } = newSelection.main;
  if (excerpt.text !== newDoc.sliceString(from, to)) return null;
  return { effects: setMarks(placed(follow(getMarks(startState), changes), excerpt, from)) };
}

/** Carries marks through copying, cutting, pasting and dragging. */
export const markClipboard: Extension = /* @__PURE__ */ (() => [
  EditorView.domEventHandlers({ copy, cut: copy, paste }),
  EditorState.transactionExtender.of(carryDragged),
])();
