import { renderToString } from 'react-dom/server';
import { RichTextEditor } from 'rangekit/editor';
import { expect, it } from 'vitest';
import { bold, link, rich } from '../codemirror/samples.js';

it('renders text and styles where there is no DOM', () => {
  const value = rich('<a> b', [bold, 0, 3], [link('javascript:x'), 4, 5]);
  expect(renderToString(<RichTextEditor value={value} />)).toContain('<strong>&lt;a&gt;</strong> <a>b</a>');
  expect(renderToString(<RichTextEditor placeholder="Write" />)).toContain('>Write<');
});
