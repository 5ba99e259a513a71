import { type Rangeable, RangeKitError, type Span } from 'rangekit';
import { AnnotatedText, Timeline, useRangeable } from 'rangekit/react';
import { type Annotation, readBrat } from 'rangekit/text';
import { useCallback, useMemo, useState } from 'react';
import './playground.css';
import { sample } from './sample.js';

interface Options {
  readOnly?: boolean;
  snap?: 'grapheme' | 'word';
  showGaps?: boolean;
  showDepth?: boolean;
}

type Source = typeof sample & { name?: string };

async function openPair(files: File[]): Promise<Source> {
  const [txt, ann] = ['.txt', '.ann'].map((ending) => files.find(({ name }) => name.toLowerCase().endsWith(ending)));
  if (!txt || !ann) throw new RangeKitError('Choose two files together: the .txt and its .ann.');
  const { text, annotations } = readBrat(await txt.arrayBuffer(), await ann.arrayBuffer());
  return { text, annotations, name: txt.name };
}

const MAX_LISTED = 500;

function Transitions({ value, colorOf }: { value: Rangeable<Annotation>; colorOf(label: string): string }) {
  const transitions = value.transitions();
  return (
    <section className="card playground-transitions" aria-label="Transitions">
      <h2>{transitions.length} transitions</h2>
      <ol tabIndex={0} aria-label="Opens and closes">
        {transitions.slice(0, MAX_LISTED).map(({ coordinate, kind, element }, i) => (
          <li key={i}>
            <span className="muted">{coordinate}</span> <span className="muted">{kind}</span>{' '}
            <span className="rk-swatch" data-kind={kind} style={{ color: colorOf(element.label) }} />
            {element.label}
          </li>
        ))}
        {transitions.length > MAX_LISTED && <li className="muted">…</li>}
      </ol>
    </section>
  );
}

function Workspace({
  source,
  opener,
  readOnly,
  snap,
  showGaps,
  showDepth,
}: Options & { source: Source; opener: React.ReactNode }) {
  const { text } = source;
  const marks = useRangeable({ defaultValue: source.annotations });
  // While a gesture runs in one view, the others show what it would give.
  const [draft, setDraft] = useState<{ value: Rangeable<Annotation>; by: 'text' | 'timeline' }>();
  const linked = (by: 'text' | 'timeline') => ({
    value: draft && draft.by !== by ? draft.value : marks.value,
    onChange: marks.setValue,
    onPreview: (value: Rangeable<Annotation>) => setDraft({ value, by }),
    onPreviewEnd: () => setDraft(undefined),
    readOnly,
  });

  const lanes = useMemo(() => source.annotations.elements(), [source]);
  const labels = useMemo(
    () => [...new Set([...lanes.map(({ label }) => label), ...(lanes.length ? [] : ['Entity'])])],
    [lanes],
  );
  const [label, setLabel] = useState(labels[0]);
  const colorOf = useCallback((name: string) => `var(--rk-color-${(labels.indexOf(name) % 8) + 1})`, [labels]);
  const inText = useCallback(({ label }: Annotation) => ({ color: colorOf(label) }), [colorOf]);
  const inLane = useCallback(
    ({ id, label }: Annotation) => ({ color: colorOf(label), label: id === label ? label : `${label} ${id}` }),
    [colorOf],
  );

  // In a brat file each annotation is an element of its own, with the next free id.
  function create(): Annotation {
    const last = marks.value.elements().reduce((max, { id }) => Math.max(max, Number(String(id).slice(1)) || 0), 0);
    return { id: `T${last + 1}`, label };
  }
  const bounds: Span = { from: 0, to: Math.max(1, text.length) };

  return (
    <>
      <div className="row">
        <div className="row" role="group" aria-label="Label for the next selection">
          {labels.map((name) => (
            <button key={name} className="rk-button" aria-pressed={name === label} onClick={() => setLabel(name)}>
              <span className="rk-swatch" style={{ background: colorOf(name) }} />
              {name}
            </button>
          ))}
        </div>
        <div className="row playground-actions">
          <button className="rk-button" disabled={!marks.canUndo} onClick={marks.undo}>
            Undo
          </button>
          <button className="rk-button" disabled={!marks.canRedo} onClick={marks.redo}>
            Redo
          </button>
          {opener}
        </div>
      </div>
      <div className="playground-views">
        <section className="card playground-text">
          <h2>{source.name ?? 'Text'}</h2>
          <AnnotatedText
            aria-label="Annotated text"
            text={text}
            appearance={inText}
            snap={snap}
            showGaps={showGaps}
            {...(source.name ? { create } : { brush: { id: label, label } })}
            {...linked('text')}
          />
        </section>
        <Transitions value={draft?.value ?? marks.value} colorOf={colorOf} />
      </div>
      <Timeline
        aria-label="Annotations by offset"
        lanes={lanes}
        appearance={inLane}
        bounds={bounds}
        defaultView={{ from: 0, to: Math.min(bounds.to, 1000) }}
        showDepth={showDepth}
        {...linked('timeline')}
      />
    </>
  );
}

export function Playground(options: Options) {
  const [{ source, opened }, setOpen] = useState({ source: sample as Source, opened: 0 });
  const [problem, setProblem] = useState<string>();

  async function open(input: HTMLInputElement) {
    const files = [...input.files!];
    // Choosing the same files again, once they are mended, must count as a change.
    input.value = '';
    try {
      setOpen({ source: await openPair(files), opened: opened + 1 });
      setProblem(undefined);
    } catch (error) {
      setProblem((error as Error).message);
    }
  }

  const opener = (
    <label className="rk-button playground-open">
      Open .txt and .ann…
      <input
        type="file"
        className="rk-visually-hidden"
        accept=".txt,.ann"
        multiple
        onChange={(event) => open(event.target)}
      />
    </label>
  );
  return (
    <>
      {problem && (
        <p role="alert" className="card rk-error">
          {problem}
        </p>
      )}
      <Workspace key={opened} source={source} opener={opener} {...options} />
    </>
  );
}
