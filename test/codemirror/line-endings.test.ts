import {
  deleteCharBackward,
  deleteCharForward,
  insertNewline,
  insertNewlineAndIndent,
  moveLineDown,
  undo,
} from '@codemirror/commands';
import { describe, expect, it } from 'vitest';
import { bold, headless, quotes, rich } from './samples.js';

describe('line endings', () => {
  it('keeps every kind, and counts both units of CRLF', () => {
    const editor = headless(rich('One.\r\nTwo.\nThree.\rFour.', [bold, 6, 9]));
    expect([editor.text, quotes(editor)]).toEqual(['One.\r\nTwo.\nThree.\rFour.', ['bold:Two']]);
  });

  it('leaves them to CodeMirror on request', () => {
    expect(headless(rich('a\r\nb'), { keepLineEndings: false }).text).toBe('a\nb');
  });

  it.each([
    ['Backspace', 'a\r\nb', 3, deleteCharBackward, 'ab', 1],
    ['Delete', 'a\r\nb', 1, deleteCharForward, 'ab', 1],
    ['Backspace before CRLF', 'ab\r\nc', 2, deleteCharBackward, 'a\r\nc', 1],
    ['Enter on a CRLF line', 'ab\r\nc\nd', 2, insertNewline, 'ab\r\n\r\nc\nd', 4],
    ['Enter on an LF line', 'a\r\nbc\nd', 4, insertNewline, 'a\r\nb\nc\nd', 5],
    ['Enter on the last line', 'a\r\nb', 4, insertNewline, 'a\r\nb\r\n', 6],
    ['Enter on the only line', 'ab', 1, insertNewline, 'a\nb', 2],
    ['Enter with indentation', '  a\r\nb', 3, insertNewlineAndIndent, '  a\r\n  \r\nb', 7],
    ['Enter with indentation on an empty line', '\r\nb', 0, insertNewlineAndIndent, '\r\n\r\nb', 2],
    ['Enter with indentation on a blank line', '  \r\nb', 2, insertNewlineAndIndent, '\r\n  \r\nb', 4],
    ['moving a line', 'a\r\nb', 0, moveLineDown, 'b\r\na', 3],
  ])('%s', (_name, text, caret, command, expected, caretAfter) => {
    const editor = headless(rich(text));
    editor.select(caret);
    editor.run(command);
    expect([editor.text, editor.state.selection.main.head]).toEqual([expected, caretAfter]);
    editor.run(undo);
    expect(editor.text).toBe(text);
  });

  it('spares the CR when the rest of a line is deleted, and drops text before it', () => {
    const editor = headless(rich('abc\r\nd'));
    editor.update({ changes: { from: 1, to: 4 }, userEvent: 'delete.forward' });
    expect(editor.text).toBe('a\r\nd');
    editor.update({ changes: { from: 2, insert: 'x' }, userEvent: 'input.drop' });
    expect(editor.text).toBe('ax\r\nd');
  });

  it('never leaves the selection between CR and LF', () => {
    const editor = headless(rich('a\r\nb\r\nc'));
    editor.select(2, 5);
    expect(editor.state.selection.main).toMatchObject({ anchor: 1, head: 4 });
  });
});
