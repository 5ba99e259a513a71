import { describe, expect, it } from 'vitest';
import { frame, keyboard, mouse, sleep } from '../support/input.js';
import { bold, clipboardEvent, comment, italic, link, mount, quotes, rich } from './harness.js';

async function pasted(contents, initial = rich(''), props = {}) {
  const editor = await mount(initial, props);
  await editor.select(initial.text.length);
  clipboardEvent(editor.field, 'paste', contents);
  await frame();
  return [editor.value.text, ...quotes(editor.value)];
}

describe('within the editor', () => {
  it('cut and paste carry every mark, and undo takes each back', async () => {
    const start = rich('one two\r\nthree', [bold, 0, 5], [comment(), 4, 7], [italic, 9, 14]);
    const editor = await mount(start);
    await editor.select(4, 9);
    await keyboard.press('Control+x', 'Control+End', 'Control+v');
    expect(editor.value.text).toBe('one threetwo\r\n');
    expect(quotes(editor.value)).toEqual(['bold:one ', 'italic:three', 'bold:t', '#1:two']);
    expect(editor.changes.map(({ kind }) => kind)).toEqual(['deleteText', 'paste']);
    await keyboard.press('Control+z', 'Control+z');
    expect(editor.value).toEqual(start);
  });

  it('a paste inside a comment leaves it whole', async () => {
    const editor = await mount(rich('x ab', [comment(), 2, 4], [bold, 2, 4]));
    await editor.select(0, 1);
    await keyboard.press('Control+c');
    await editor.select(3);
    await keyboard.press('Control+v');
    expect(quotes(editor.value)).toEqual(['#1:axb', 'bold:a', 'bold:b']);
  });

  it('dragged text takes its marks along', async () => {
    const editor = await mount(rich('moved words stay here', [comment(), 0, 5], [bold, 6, 11]));
    await editor.select(0, 11);
    const start = editor.pointAt(4);
    await mouse.down(start);
    // A drag must start before the pointer has gone far, or CodeMirror takes it for a new selection.
    await mouse.move({ ...start, x: start.x + 8 });
    await mouse.move(editor.pointAt(17));
    await mouse.up();
    await expect.poll(() => editor.value.text).toBe(' stay moved wordshere');
    expect(quotes(editor.value)).toEqual(['#1:moved', 'bold:words']);
  });
});

describe('copying', () => {
  it('writes HTML without comments, from which another editor gets the exact text', async () => {
    const text = ' a  <b>\r\n\n\tc\rd\n';
    const editor = await mount(rich(text, [bold, 1, 7], [link('/x?a=1&b="2"'), 11, 12], [comment(), 0, 2]));
    await editor.select(0, text.length);
    const copied = clipboardEvent(editor.field, 'copy');
    expect(copied.plain).toBe(text);
    expect(copied.html).toContain('<strong>a  &lt;b&gt;</strong>');
    expect(copied.html).not.toContain('comment');
    expect(await pasted(copied)).toEqual([text, 'bold:a  <b>', '/x?a=1&b="2":c']);
  });
});

describe('pasting HTML', () => {
  it.each([
    [
      '<b>a<i>b</i></b><u>c</u><del>d</del><code>e</code>',
      ['abcde', 'bold:ab', 'italic:b', 'underline:c', 'strike:d', 'code:e'],
    ],
    ['\r\n<!--x--><p> a\n  <b>b </b> c </p>\n<ul><li>d</li><li><p>e<br></p></li></ul>f', ['a b c\nd\ne\nf', 'bold:b ']],
    ['<div><b>a</b></div><div><br></div><div>b</div>', ['a\n\nb', 'bold:a']],
    [
      '<table><tr><td><p><b>a</b></p></td> <td></td><td> b</td></tr><tr><td>c</td></tr></table>',
      ['a\t\tb\nc', 'bold:a'],
    ],
    ['<pre><code>a\n  b</code></pre>', ['a\n  b', 'code:a\n  b']],
    [
      '<b style="font-weight:normal"><span style="font-weight:700;font-style:italic">a</span>b</b>',
      ['ab', 'bold:a', 'italic:a'],
    ],
    [
      '<a href="https://example.com/"><span style="text-decoration:underline">a</span></a>',
      ['a', 'https://example.com/:a'],
    ],
    ['<a href=" java\nscript:alert(1)">a</a><a href="data:text/html,x"><i>b</i></a>', ['ab', 'italic:b']],
    [
      '<style>p{}</style><i>&lt;a&gt;</i><script>x</script><p hidden>y</p><svg><text>z</text></svg>',
      ['<a>', 'italic:<a>'],
    ],
  ])('%j', async (html, expected) => {
    expect(await pasted({ html, plain: 'plain' })).toEqual(expected);
  });

  it('runs and loads nothing', async () => {
    const html = `<b>a</b><img src="/pasted.png" onerror="window.ran = 1"><script>window.ran = 1</script>
      <iframe src="/pasted.html"></iframe><link rel="stylesheet" href="/pasted.css"><svg onload="window.ran = 1"></svg>`;
    performance.clearResourceTimings();
    expect(await pasted({ html })).toEqual(['a', 'bold:a']);
    await sleep(200);
    expect(window.ran).toBeUndefined();
    expect(performance.getEntriesByType('resource').filter(({ name }) => name.includes('pasted'))).toEqual([]);
  });

  it('prefers the plain text where the HTML has no marks, and styles it as if typed', async () => {
    const contents = { html: '<p>b c</p>', plain: 'b  c\r\n' };
    expect(await pasted(contents, rich('a', [bold, 0, 1]))).toEqual(['ab  c\r\n', 'bold:ab  c\r\n']);
  });

  it('keeps only the marks that have a tool', async () => {
    expect(await pasted({ html: '<b>a</b><a href="/x">b</a>' }, rich(''), { tools: ['bold'] })).toEqual([
      'ab',
      'bold:a',
    ]);
  });
});
