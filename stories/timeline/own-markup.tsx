import { integers, RangeSet } from 'rangekit';
import { type TimelineBox, useTimeline } from 'rangekit/react';
import type { CSSProperties } from 'react';

const place = ({ offset, size }: Pick<TimelineBox<number>, 'offset' | 'size'>): CSSProperties => ({
  position: 'absolute',
  insetBlock: 0,
  insetInlineStart: `${offset * 100}%`,
  width: `${size * 100}%`,
  borderRadius: 14,
});

export function OwnMarkup({ step = 1 }) {
  const { value, lanes, cursor, announcement, surfaceProps, plotRef } = useTimeline({
    defaultValue: RangeSet.parse(integers, '5-24, 40-54, 70-89'),
    bounds: { from: 0, to: 100 },
    step,
    labels: { timeline: 'Pages to print' },
  });
  const [{ ranges, preview }] = lanes;
  return (
    <div className="card stack">
      <div {...surfaceProps}>
        <div
          ref={plotRef}
          style={{
            position: 'relative',
            height: 28,
            borderRadius: 14,
            overflow: 'hidden',
            background: 'var(--rk-surface-hover)',
          }}
        >
          {ranges.map((range) => (
            <div
              key={range.range.from}
              style={{
                ...place(range),
                background: `var(--rk-color-${range.merging ? 4 : 5})`,
                opacity: range.dragging ? 0.3 : 1,
              }}
            />
          ))}
          {preview && <div style={{ ...place(preview), boxShadow: 'inset 0 0 0 2px var(--rk-text)' }} />}
          {cursor && <div style={{ ...place({ ...cursor, size: 0.003 }), background: 'var(--rk-text)' }} />}
        </div>
      </div>
      <p className="code">{preview?.caption ?? value.toString()}</p>
      <span role="status" className="rk-visually-hidden">
        {announcement}
      </span>
    </div>
  );
}
