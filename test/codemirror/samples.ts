import { history } from '@codemirror/commands';
import { EditorState } from '@codemirror/state';
import { Rangeable } from 'rangekit';
import { getMarks, rangeMarks } from 'rangekit/codemirror';

export const [bold, italic, underline, strike, code] = ['bold', 'italic', 'underline', 'strike', 'code'].map(
  (type) => ({ type }),
);
export const link = (href = '/a') => ({ type: 'link', href });
export const comment = (id = 1) => ({ type: 'comment', id });

/** A value from a text and `[element, from, to]` triples. */
export const rich = (text, ...spans) => ({
  text,
  marks: Rangeable.from(spans.map(([element, from, to]) => [element, { from, to }])),
});

export const nameOf = (element) => element.href ?? (element.id ? `#${element.id}` : element.type);

/** Each span as `name:words`. */
export const quotes = ({ text, marks }) =>
  marks.spans().map(({ from, to, element }) => `${nameOf(element)}:${text.slice(from, to)}`);

/** An editor with no DOM, which commands take for a view. */
export function headless({ text, marks }, options = {}, extensions = []) {
  const editor = {
    state: EditorState.create({ doc: text, extensions: [rangeMarks({ marks, ...options }), history(), extensions] }),
    dispatch: (transaction) => void (editor.state = transaction.state),
    update: (...specs) => editor.dispatch(editor.state.update(...specs)),
    select: (anchor, head = anchor) => editor.update({ selection: { anchor, head } }),
    type: (typed) =>
      [...typed].forEach((key) => editor.update(editor.state.replaceSelection(key), { userEvent: 'input.type' })),
    run: (command) => command(editor),
    get text() {
      return editor.state.doc.toString();
    },
    get marks() {
      return getMarks(editor.state);
    },
  };
  return editor;
}
