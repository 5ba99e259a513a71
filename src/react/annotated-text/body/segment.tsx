import type { CSSProperties, ReactElement } from 'react';
import type { Span } from '../../../core/index.js';
import { classNames, flag } from '../../appearance/appearance.js';
import type { Piece, Status } from '../layout/pieces.js';

const STATUS_WEIGHTS = { highlighted: 1, selected: 2, settled: 3, merging: 4, dragging: 0 };

const weightOf = ({ status }: Piece): number =>
  status
    ? Math.max(...Object.entries(STATUS_WEIGHTS).map(([name, weight]) => (status[name as keyof Status] ? weight : 0)))
    : 0;

function underline({ look, status }: Piece, lane: number): string {
  const color = status?.dragging ? `color-mix(in srgb, ${look.color} 35%, transparent)` : look.color;
  return `linear-gradient(${color} 0 0) 0 calc(100% - (var(--rk-lanes) - ${lane + 1}) * var(--rk-lane)) / 100% var(--rk-underline) no-repeat`;
}

/** A stretch over which the same `pieces` are active. Those with an entry in `lanes` are underlined. */
export function segment(
  { from, to }: Span,
  words: string,
  pieces: readonly Piece[],
  lanes: ReadonlyMap<Piece, number>,
  showLabels: boolean,
): ReactElement {
  const shown: Piece[] = [];
  const [classes, style, status] = [new Set<string>(), {} as Record<string, unknown>, {} as Record<string, boolean>];
  let stressed: Piece | undefined;
  for (const piece of pieces) {
    const { as, className } = piece.look;
    const lane = lanes.get(piece);
    if (lane !== undefined && (!shown[lane] || weightOf(piece) > weightOf(shown[lane]))) shown[lane] = piece;
    if (!as && className) classes.add(className);
    if (!as && piece.look.style) Object.assign(style, piece.look.style);
    if (!piece.status) continue;
    for (const [name, on] of Object.entries(piece.status)) status[name] ||= on;
    if (!stressed || weightOf(piece) > weightOf(stressed)) stressed = piece;
  }
  const underlined = shown.filter(Boolean);
  const names = [...new Set(underlined.map(({ look }) => look.label))].join(', ') || undefined;
  const paint = {
    '--rk-color': (stressed ?? underlined[0])?.look.color,
    '--rk-lanes': shown.length || undefined,
    '--rk-underlines': shown.flatMap(underline).join() || undefined,
  };
  return (
    <span
      key={from}
      data-part="segment"
      data-from={from}
      data-to={to}
      data-highlighted={flag(status.highlighted)}
      data-selected={flag(status.selected)}
      data-dragging={flag(status.dragging)}
      data-merging={flag(status.merging)}
      data-settled={status.settled ? 'merged' : undefined}
      role={shown.length ? 'mark' : undefined}
      {...(showLabels ? { 'aria-description': names } : { title: names })}
      className={classNames('rk-text-segment', shown.length > 0 && 'rk-text-annotated', ...classes)}
      style={{ ...paint, ...style } as CSSProperties}
    >
      {words}
    </span>
  );
}
