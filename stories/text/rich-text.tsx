import { AnnotatedText, type AnnotatedTextProps, useRangeable } from 'rangekit/react';
import { fromMarkdown, type Mark, toHtml, toMarkdown } from 'rangekit/text';

const { text, marks: SAMPLE } = fromMarkdown(
  'Styles **overlap *freely* and still** come out as well-formed markup. ' +
    'A [link can be **partly bold**](https://example.com), and `code` stays code.\n\n' +
    'Select some words and pick a style. Picking one that they <u>already have</u> takes it off, ' +
    'and one that touches its own kind ~~stays apart~~ merges with it.',
);

const STYLES: Mark[] = [
  { type: 'bold' },
  { type: 'italic' },
  { type: 'underline' },
  { type: 'strike' },
  { type: 'code' },
  { type: 'link', href: 'https://example.com' },
];

export function RichText(options: Pick<AnnotatedTextProps<Mark>, 'snap' | 'showGaps' | 'readOnly'>) {
  const marks = useRangeable({ defaultValue: SAMPLE });
  return (
    <div className="stack">
      <div className="card" style={{ fontSize: '1.0625rem', lineHeight: 1.7 }}>
        <AnnotatedText {...options} text={text} value={marks.value} onChange={marks.setValue} choices={STYLES} />
      </div>
      <div className="row">
        <button className="rk-button" disabled={!marks.canUndo} onClick={marks.undo}>
          Undo
        </button>
        <button className="rk-button" disabled={!marks.canRedo} onClick={marks.redo}>
          Redo
        </button>
      </div>
      <div className="columns">
        <section className="card" aria-label="Markdown">
          <h2>Markdown</h2>
          <pre className="code">{toMarkdown(text, marks.value, { gfm: true })}</pre>
        </section>
        <section className="card" aria-label="HTML">
          <h2>HTML</h2>
          <pre className="code">{toHtml(text, marks.value)}</pre>
        </section>
      </div>
    </div>
  );
}
