// Heights are multiples of an hour's, and places in a column are percentages of it, so nothing is measured.
import type { CSSProperties } from 'react';
import { HOUR, modulo } from '../../../calendar/wall-clock.js';
import type { Span } from '../../../core/index.js';
import { type Day, lengthOf, type Run, type Week } from '../week/week.js';

export const heightOf = (minutes: number): string => `calc(${+(minutes / 60).toFixed(6)} * var(--rk-week-hour))`;

const percent = (part: number, { visible }: Day): string => `${+((100 * part) / (lengthOf(visible) || 1)).toFixed(4)}%`;

export const topIn = (day: Day, position: number): string => percent(position - day.visible.from, day);

export const boxIn = (day: Day, span: Span): CSSProperties => ({
  top: topIn(day, span.from),
  height: percent(lengthOf(span), day),
});

/** The minutes by which the tallest column sticks out above the hour axis. */
export const headroom = ({ days }: Week): number => Math.max(0, ...days.map(({ top }) => -top));

/** The positions in a run at which the clock shows a whole hour. */
export function wholeHours(week: Week, run: Run): number[] {
  const first = run.from + (modulo(-run.wall, HOUR) / HOUR) * 60 * week.minute;
  const hour = 60 * week.minute;
  return Array.from({ length: Math.max(0, Math.ceil((run.to - first) / hour)) }, (_, index) =>
    Math.round(first + index * hour),
  );
}
