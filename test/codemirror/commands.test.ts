import { EditorSelection, EditorState, StateEffect } from '@codemirror/state';
import { Rangeable, RangeKitError } from 'rangekit';
import {
  activeMarks,
  addMark,
  clearMarks,
  getMarks,
  rangeMarks,
  removeMark,
  setMarks,
  toggleMark,
} from 'rangekit/codemirror';
import { describe, expect, it } from 'vitest';
import { bold, code, comment, headless, italic, link, quotes, rich } from './samples.js';

describe('marks in the state', () => {
  it('grows styles at their end, and links, code and comments at neither end', () => {
    const editor = headless(rich('ab', [bold, 0, 2], [code, 0, 2], [link(), 0, 2], [comment(), 0, 2]));
    editor.update({
      changes: [
        { from: 0, insert: '<' },
        { from: 1, insert: '-' },
        { from: 2, insert: '>' },
      ],
    });
    expect(quotes(editor)).toEqual(['bold:a-b>', 'code:a-b', '/a:a-b', '#1:a-b']);
  });

  it("keeps a value's own growth", () => {
    const editor = headless({ text: 'ab', marks: Rangeable.from([[bold, 1]], { grow: () => 'start' }) });
    editor.update({
      changes: [
        { from: 1, insert: '<' },
        { from: 2, insert: '>' },
      ],
    });
    expect(quotes(editor)).toEqual(['bold:<b']);
  });

  it('keeps the current marks when it is reconfigured', () => {
    const editor = headless(rich('ab', [bold, 0, 1]));
    editor.update({ effects: StateEffect.reconfigure.of(rangeMarks({ marks: Rangeable.empty() })) });
    expect(quotes(editor)).toEqual(['bold:a']);
  });

  it('reads setMarks in the offsets of the changes that come with it', () => {
    const editor = headless(rich('b'));
    const effects = setMarks(rich('', [italic, 1, 2]).marks);
    editor.update(
      { changes: { from: 0, insert: 'a' }, effects },
      { changes: { from: 0, insert: '__' }, sequential: true },
    );
    expect(quotes(editor)).toEqual(['italic:b']);
  });

  it('names what is wrong', () => {
    expect(() => getMarks(EditorState.create())).toThrow(/add rangeMarks/);
    expect(() => setMarks([])).toThrow(RangeKitError);
    expect(() => headless({ text: '', marks: {} })).toThrow(/must be a Rangeable/);
  });
});

describe('commands', () => {
  it('toggles on where part of the selection lacks the element, then off', () => {
    const editor = headless(rich('abcd', [bold, 0, 2]));
    editor.select(3, 1);
    expect(activeMarks(editor.state)).toEqual([]);
    editor.run(toggleMark(bold));
    expect([quotes(editor), activeMarks(editor.state)]).toEqual([['bold:abc'], [bold]]);
    editor.run(toggleMark(bold));
    expect(quotes(editor)).toEqual(['bold:a']);
    expect(editor.run(removeMark(bold))).toBe(false);
  });

  it('treats several selections as one', () => {
    const editor = headless(rich('a b c', [bold, 0, 1]), {}, EditorState.allowMultipleSelections.of(true));
    editor.update({ selection: EditorSelection.create([EditorSelection.range(0, 1), EditorSelection.range(4, 5)]) });
    editor.run(toggleMark(bold));
    expect(quotes(editor)).toEqual(['bold:a', 'bold:c']);
  });

  it('lets a link displace another', () => {
    const editor = headless(rich('abc', [link('/a'), 0, 3]));
    editor.select(1, 2);
    editor.run(addMark(link('/b')));
    expect(quotes(editor)).toEqual(['/a:a', '/b:b', '/a:c']);
  });

  it('clears styles and spares comments', () => {
    const editor = headless(rich('ab', [bold, 0, 2], [link(), 0, 1], [comment(), 0, 2]));
    editor.select(0, 2);
    editor.run(clearMarks());
    expect(quotes(editor)).toEqual(['#1:ab']);
  });

  it('applies a toggle at a bare caret to all that is typed next, until it is toggled again', () => {
    const editor = headless(rich(''));
    editor.run(toggleMark(code));
    expect([activeMarks(editor.state), editor.marks.isEmpty]).toEqual([[code], true]);
    editor.type('npm');
    editor.run(toggleMark(code));
    editor.type(' i');
    expect(quotes(editor)).toEqual(['code:npm']);
  });

  it('forgets that toggle when the caret moves', () => {
    const editor = headless(rich('ab'));
    editor.run(toggleMark(bold));
    editor.select(1);
    editor.select(0);
    editor.type('x');
    expect(quotes(editor)).toEqual([]);
  });

  it('does nothing in a read-only editor', () => {
    const editor = headless(rich('ab'), {}, EditorState.readOnly.of(true));
    editor.select(0, 2);
    expect([editor.run(toggleMark(bold)), quotes(editor)]).toEqual([false, []]);
  });
});
