'use client';
import { memo, type ReactElement, useMemo } from 'react';
import { flag, tinted } from '../../appearance/appearance.js';
import { rangeAttributes } from '../../gesture/line.js';
import type { Track } from '../../gesture/track.js';
import { type LaneState, pieceState } from '../behaviour/lane-state.js';
import { type Gap, piecesIn } from '../layout/pieces.js';
import { across, inLane } from './place.js';
import { type Drawing, Range } from './range.js';

interface Props extends LaneState {
  index: number;
  element: unknown;
  track: Track;
  drawing: Drawing;
}

const GapMark = /* @__PURE__ */ memo(function GapMark({
  gap,
  drawing,
  focused,
}: {
  gap: Gap;
  drawing: Drawing;
  focused: boolean;
}): ReactElement {
  return (
    <div
      data-part="gap"
      className="rk-timeline-gap"
      style={across(drawing.view, gap)}
      {...rangeAttributes(drawing.scale.line, gap)}
      data-length={drawing.scale.describeLength(gap)}
      data-focused={flag(focused)}
    />
  );
});

export const Lane = /* @__PURE__ */ memo(function Lane({
  index,
  element,
  track,
  drawing,
  ...state
}: Props): ReactElement {
  const { view, pixels, scale } = drawing;
  const { ranges, gaps } = useMemo(() => piecesIn(track, view, pixels), [track, view, pixels]);
  const { plan, cursor = NaN } = state;
  const preview = plan && (plan.result[0] ?? plan.range);
  const look = drawing.isMap ? undefined : drawing.lookOf(element);

  return (
    <div
      data-part="lane"
      className="rk-timeline-lane"
      style={tinted(look?.color, inLane(index))}
      data-label={look?.label || undefined}
    >
      {gaps.map((gap) => (
        <GapMark key={gap.index} gap={gap} drawing={drawing} focused={!plan && gap.from <= cursor && cursor < gap.to} />
      ))}
      {ranges.map((piece) => (
        <Range
          key={piece.index}
          piece={piece}
          track={track}
          element={element}
          drawing={drawing}
          {...pieceState(piece, state)}
        />
      ))}
      {preview && (
        <div
          data-part="preview"
          className="rk-preview rk-timeline-preview"
          style={tinted(
            drawing.isMap && plan.edit.add.length ? drawing.lookOf(plan.edit.element).color : undefined,
            across(view, preview),
          )}
          {...rangeAttributes(scale.line, preview)}
          data-kind={plan.edit.kind}
        />
      )}
    </div>
  );
});
