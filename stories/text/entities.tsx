import { useRef, useState } from 'react';
import { Rangeable } from 'rangekit';
import { AnnotatedText, type AnnotatedTextProps, useRangeable } from 'rangekit/react';
import {
  type Annotation,
  readBrat,
  readSpans,
  type BratDocument,
  type SpanDocument,
  writeBrat,
  writeSpans,
} from 'rangekit/text';

const TEXT = `On 14 March, Ines Varga left the Saltmere Harbour Trust and took the night ferry to Port Alder. The captain of the Grey Heron, an old friend of her father, refused her fare.
By spring she had opened a chart shop on Weir Street, and the University of Port Alder was asking to borrow her maps. Tobias, who had stayed behind in Saltmere, wrote every Sunday.`;

const entity = (id: string, label: string, words: string) =>
  [
    { id, label },
    { from: TEXT.indexOf(words), to: TEXT.indexOf(words) + words.length },
  ] as const;

const SAMPLE = Rangeable.from<Annotation>([
  entity('T1', 'Date', '14 March'),
  entity('T2', 'Person', 'Ines Varga'),
  entity('T3', 'Organisation', 'the Saltmere Harbour Trust'),
  entity('T4', 'Place', 'Saltmere'),
  entity('T5', 'Place', 'Port Alder'),
  entity('T6', 'Person', 'The captain of the Grey Heron'),
  entity('T7', 'Vessel', 'Grey Heron'),
  entity('T8', 'Person', 'an old friend of her father'),
  entity('T9', 'Person', 'her father'),
  entity('T10', 'Organisation', 'the University of Port Alder'),
]);

const LABELS = ['Person', 'Place', 'Organisation', 'Date', 'Vessel'];

/** Opens a brat pair (`.txt` and `.ann`), the first record of a span file, or a bare text. */
async function open(files: File[]): Promise<BratDocument & SpanDocument> {
  const bytes = (ending: RegExp) => files.find(({ name }) => ending.test(name))?.arrayBuffer();
  const [spans, text, ann] = await Promise.all([bytes(/\.jsonl?$/i), bytes(/\.txt$/i), bytes(/\.ann$/i)]);
  const opened = spans ? readSpans(spans)[0] : text && readBrat(text, ann ?? '');
  if (!opened) throw new Error('Choose a .txt file together with its .ann file, or a span file that has a record.');
  return opened;
}

function download(name: string, content: string) {
  const href = URL.createObjectURL(new Blob([content]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href));
}

type Options = Pick<AnnotatedTextProps<Annotation>, 'snap' | 'showLabels' | 'showGaps' | 'readOnly'>;

export function Entities(options: Options) {
  const [source, setSource] = useState({ key: 0, file: { text: TEXT, annotations: SAMPLE } });
  const [error, setError] = useState('');
  const picker = useRef<HTMLInputElement>(null);

  async function onFiles(input: HTMLInputElement) {
    try {
      const file = await open([...input.files!]);
      setSource(({ key }) => ({ key: key + 1, file }));
      setError('');
    } catch (problem) {
      setError((problem as Error).message);
    }
    input.value = '';
  }

  return (
    <div className="stack">
      <div className="row">
        <button className="rk-button" onClick={() => picker.current!.click()}>
          Open files…
        </button>
        <input
          ref={picker}
          hidden
          type="file"
          multiple
          accept=".txt,.ann,.json,.jsonl"
          onChange={(event) => onFiles(event.target)}
        />
        <span className="muted">A brat pair, or a spaCy, Prodigy or doccano file</span>
        <span role="alert" className="rk-error">
          {error}
        </span>
      </div>
      {/* A new file starts a new history. */}
      <Labeller key={source.key} file={source.file} {...options} />
    </div>
  );
}

function Labeller({ file, ...options }: Options & { file: BratDocument & SpanDocument }) {
  const entities = useRangeable({ defaultValue: file.annotations });
  const [format, setFormat] = useState<'brat' | 'prodigy' | 'spacy' | 'doccano'>('brat');
  const [choices] = useState(() => {
    const used = new Set(file.annotations.elements().map(({ label }) => label));
    const labels = file.annotations === SAMPLE || used.size === 0 ? LABELS : [...used];
    return labels.map((label): Annotation => ({ id: '', label }));
  });

  const current = { ...file, annotations: entities.value };
  const output = format === 'brat' ? writeBrat(current) : writeSpans([current], { format });

  return (
    <>
      <div className="card" style={{ fontSize: '1.0625rem' }}>
        <AnnotatedText
          {...options}
          text={file.text}
          value={entities.value}
          onChange={entities.setValue}
          choices={choices}
          // An id of its own keeps each entity from merging with a neighbour that has the same label.
          create={({ from, to }, choice) => choice && { ...choice, id: `${from}-${to}-${entities.value.version}` }}
        />
      </div>
      <div className="row">
        <button className="rk-button" disabled={!entities.canUndo} onClick={entities.undo}>
          Undo
        </button>
        <button className="rk-button" disabled={!entities.canRedo} onClick={entities.redo}>
          Redo
        </button>
        <select
          aria-label="Export format"
          style={{ marginInlineStart: 'auto' }}
          className="rk-field"
          value={format}
          onChange={(event) => setFormat(event.target.value as 'brat')}
        >
          <option value="brat">brat</option>
          <option value="prodigy">Prodigy</option>
          <option value="spacy">spaCy</option>
          <option value="doccano">doccano</option>
        </select>
        <button className="rk-button" onClick={() => download(format === 'brat' ? 'text.ann' : 'spans.jsonl', output)}>
          Download
        </button>
      </div>
      <section className="card" aria-label="Export">
        <pre className="code">{output}</pre>
      </section>
    </>
  );
}
