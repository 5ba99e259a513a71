import { EditorView } from '@codemirror/view';
import { render } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { getMarks } from 'rangekit/codemirror';
import { RichTextEditor } from 'rangekit/editor';
import { devtools, frame } from '../support/input.js';

export * from '../codemirror/samples.js';

/**
 * A focused editor under a parent, which by default accepts each change. `answer(next, setValue)` replaces that. Its
 * props are made anew on each render, as most parents' are.
 */
export async function mount(initial, { answer = (next, set) => set(next), ...props } = {}) {
  const editor = { changes: [], value: initial };
  function Parent() {
    const [value, setValue] = useState(initial);
    Object.assign(editor, { value, setValue });
    const onChange = (next, change) => {
      editor.changes.push(change);
      answer(next, setValue);
    };
    return <RichTextEditor value={{ ...value }} onChange={onChange} appearance={() => undefined} {...props} />;
  }
  const screen = render(<Parent />, { wrapper: StrictMode });
  await frame();
  const field = screen.container.querySelector('[data-part=text]');
  const view = EditorView.findFromDOM(field);
  view.focus();
  return Object.assign(editor, {
    screen,
    field,
    view,
    root: screen.container.firstChild,
    button: (name) => screen.getByRole('button', { name }),
    shown: () => ({ text: view.state.doc.toString(), marks: getMarks(view.state) }),
    caret: () => view.state.selection.main.head,
    select(anchor, head = anchor) {
      view.dispatch({ selection: { anchor, head } });
      return frame();
    },
    pointAt(position) {
      const { left, top, bottom } = view.coordsAtPos(position);
      return { x: left + 1, y: (top + bottom) / 2 };
    },
  });
}

export const ime = {
  async compose(...texts) {
    for (const text of texts) {
      await devtools('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
      await frame();
    }
  },
  async commit(text) {
    await devtools('Input.insertText', { text });
    await frame();
  },
};

/** Sends a clipboard event with data of our choosing, and returns the data. */
export function clipboardEvent(target, type, contents = {}) {
  const clipboardData = new DataTransfer();
  for (const [format, data] of Object.entries(contents)) clipboardData.setData(`text/${format}`, data);
  target.dispatchEvent(new ClipboardEvent(type, { clipboardData, bubbles: true, cancelable: true }));
  return { plain: clipboardData.getData('text/plain'), html: clipboardData.getData('text/html') };
}
