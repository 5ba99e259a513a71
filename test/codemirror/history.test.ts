import { redo, undo, undoDepth } from '@codemirror/commands';
import { Transaction } from '@codemirror/state';
import { setMarks, toggleMark } from 'rangekit/codemirror';
import { describe, expect, it } from 'vitest';
import { seeded } from '../support/random.js';
import { bold, comment, headless, italic, link, quotes, rich } from './samples.js';

const outside = { annotations: Transaction.addToHistory.of(false) };
const backspace = (editor, at) => editor.update({ changes: { from: at - 1, to: at }, userEvent: 'delete.backward' });

describe('undo', () => {
  it('brings back the very marks, in their order, after a group of deletions', () => {
    const editor = headless(rich('one two', [link(), 4, 7], [bold, 0, 7], [comment(), 5, 6]));
    const before = editor.marks;
    for (const at of [7, 6, 5, 4]) backspace(editor, at);
    const after = editor.marks;
    expect([quotes(editor), undoDepth(editor.state)]).toEqual([['bold:one'], 1]);
    editor.run(undo);
    expect(editor.marks).toBe(before);
    editor.run(redo);
    expect(editor.marks).toBe(after);
  });

  it('takes back styling and typing one at a time', () => {
    const editor = headless(rich(''));
    editor.type('ab');
    editor.select(0, 2);
    editor.run(toggleMark(bold));
    editor.run(toggleMark(italic));
    editor.run(undo);
    expect(quotes(editor)).toEqual(['bold:ab']);
    editor.run(undo);
    expect([editor.text, quotes(editor)]).toEqual(['ab', []]);
  });

  it("keeps a collaborator's text and marks", () => {
    const editor = headless(rich('one two three', [link(), 4, 7], [bold, 8, 13]));
    for (const at of [7, 6, 5]) backspace(editor, at);
    editor.update({
      changes: [
        { from: 0, insert: 'zero ' },
        { from: 5, insert: '& ' },
      ],
      ...outside,
    });
    editor.update({ effects: setMarks(editor.marks.insert(comment(), { from: 0, to: 4 })), ...outside });
    editor.run(undo);
    expect([editor.text, quotes(editor)]).toEqual(['zero one two & three', ['#1:zero', '/a:two', 'bold:three']]);
    editor.run(redo);
    expect(quotes(editor)).toEqual(['#1:zero', 'bold:three']);
  });

  it('gives every character its own marks back, whatever came from outside in between', () => {
    for (let seed = 1; seed <= 150; seed++) {
      const random = seeded(seed);
      const start = rich('abcdefghijklmnopqrst', [bold, 2, 9], [link(), 5, 12], [comment(), 11, 13], [italic, 15, 20]);
      const editor = headless(start);
      for (let step = 0; step < 12; step++) {
        const from = random.int(0, editor.text.length);
        const to = Math.min(editor.text.length, from + random.int(1, 3));
        const kind = random.pick(['outside', 'delete', 'style']);
        if (kind === 'outside') editor.update({ changes: { from, insert: '++' }, ...outside });
        else if (kind === 'delete') editor.update({ changes: { from, to }, userEvent: 'delete' });
        else editor.update({ effects: setMarks(editor.marks.toggle(random.pick([bold, italic]), { from, to })) });
      }
      while (editor.run(undo));
      const marked = ({ text, marks }) =>
        [...text].flatMap((letter, at) =>
          letter === '+'
            ? []
            : letter +
              marks
                .at(at)
                .map(({ type }) => type)
                .sort(),
        );
      expect(marked(editor), `seed ${seed}`).toEqual(marked(start));
    }
  });
});
