import { useMemo } from 'react';
import { AnnotatedText, type AnnotatedTextProps } from 'rangekit/react';
import { novel, type NovelMark } from './novel-sample.js';

const CHOICES: NovelMark[] = ['Person', 'Place', 'Thing', 'Time', { type: 'bold' }, { type: 'italic' }];

interface NovelProps extends Pick<AnnotatedTextProps<NovelMark>, 'snap' | 'showLabels' | 'showGaps' | 'readOnly'> {
  characters: number;
  lineBreaks: boolean;
}

export function Novel({ characters, lineBreaks, ...options }: NovelProps) {
  const spans = Math.floor(characters / 20);
  const { text, marks } = useMemo(() => novel(characters, spans), [characters, spans]);
  const shown = useMemo(() => (lineBreaks ? text : text.replaceAll('\n', ' ')), [text, lineBreaks]);
  return (
    <div className="stack">
      <div className="row" style={{ gap: '8px 40px' }}>
        <div>
          <span className="figure">{characters.toLocaleString('en')}</span>
          <span className="muted">characters</span>
        </div>
        <div>
          <span className="figure">{spans.toLocaleString('en')}</span>
          <span className="muted">ranges to begin with</span>
        </div>
      </div>
      <div className="card" style={{ height: '68vh', overflowY: 'auto', fontSize: '1rem' }}>
        <AnnotatedText
          {...options}
          key={characters}
          aria-label="Novel"
          text={shown}
          defaultValue={marks}
          choices={CHOICES}
        />
      </div>
    </div>
  );
}
