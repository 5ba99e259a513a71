import { type CSSProperties, memo, type ReactElement } from 'react';
import type { Span } from '../../../core/index.js';
import { classNames, flag, type Look, tinted } from '../../appearance/appearance.js';
import { rangeAttributes } from '../../gesture/line.js';
import type { Track } from '../../gesture/track.js';
import type { PieceState } from '../behaviour/lane-state.js';
import type { TimelineLabels } from '../labels.js';
import { densities, type Piece } from '../layout/pieces.js';
import { widthOf } from '../layout/view.js';
import type { Scale } from '../ruler/scale.js';
import { across } from './place.js';

/** What every part of a lane is drawn against. */
export interface Drawing {
  readonly scale: Scale;
  readonly view: Span;
  readonly pixels: number;
  readonly labels: TimelineLabels;
  readonly readOnly: boolean;
  readonly isMap: boolean;
  lookOf(element: unknown): Look;
}

interface Props extends PieceState {
  piece: Piece;
  track: Track;
  element: unknown;
  drawing: Drawing;
}

const PIXELS_PER_SHADE = 8;
const PIXELS_PER_LETTER = 6.6;

/** A run of thin ranges is darker where they are more. */
function shading(track: Track, piece: Piece, pixels: number): CSSProperties | undefined {
  if (pixels < 2 * PIXELS_PER_SHADE) return undefined;
  const stops = densities(track, piece, Math.round(pixels / PIXELS_PER_SHADE)).map(
    (density) => `color-mix(in srgb, var(--rk-tint) ${Math.round(15 + 70 * density)}%, transparent)`,
  );
  return { '--rk-shades': stops.join() } as CSSProperties;
}

export const Range = /* @__PURE__ */ memo(function Range({
  piece,
  track,
  element,
  drawing,
  ...state
}: Props): ReactElement {
  const { scale, view, labels } = drawing;
  const look = drawing.lookOf(drawing.isMap ? piece.value : element);
  const isRun = piece.count > 1;
  const shown = { from: Math.max(piece.from, view.from), to: Math.min(piece.to, view.to) };
  const pixels = (widthOf(shown) / widthOf(view)) * drawing.pixels;
  const text = isRun || pixels < 28 ? '' : drawing.isMap ? look.label : scale.describe(piece, labels, true);
  // A map's label matters enough to show in part. Ends are shown whole or not at all.
  const fits = drawing.isMap || text.length * PIXELS_PER_LETTER + 14 <= pixels;
  const hasHandles = !isRun && (pixels >= 14 || state.selected) && (!drawing.readOnly || scale.hasOpenEnds);
  const ends = { from: !piece.fromOpen, to: piece.toClosed };

  return (
    <div
      data-part="range"
      className={classNames('rk-block rk-timeline-range', look.className)}
      style={tinted(look.color, { ...look.style, ...across(view, piece), ...(isRun && shading(track, piece, pixels)) })}
      {...rangeAttributes(scale.line, piece)}
      data-count={isRun ? piece.count : undefined}
      data-selected={flag(state.selected)}
      data-merging={flag(state.merging)}
      data-splitting={flag(state.splitting)}
      data-dragging={flag(state.dragging)}
      data-settled={state.settled}
    >
      {text && fits && (
        <span className="rk-timeline-text">
          <bdi>{text}</bdi>
        </span>
      )}
      {hasHandles &&
        (['from', 'to'] as const).map(
          (edge) =>
            piece[edge] === shown[edge] && (
              <span
                key={edge}
                data-part="handle"
                className="rk-timeline-handle"
                data-edge={edge}
                data-end={scale.hasOpenEnds ? (ends[edge] ? 'closed' : 'open') : undefined}
              />
            ),
        )}
    </div>
  );
});
