import type { CSSProperties } from 'react';
import type { Span } from '../../../core/index.js';
import { type Box, boxOf } from '../layout/view.js';

export const percent = (fraction: number): string => `${+(fraction * 100).toFixed(5)}%`;

/** Percentages need no measuring, and logical properties follow the page's direction. */
export const placed = ({ offset, size }: Box): CSSProperties => ({
  insetInlineStart: percent(offset),
  width: percent(size),
});

export const across = (view: Span, range: Span): CSSProperties => placed(boxOf(view, range));

export const inLane = (lane: number): CSSProperties => ({ top: `calc(${lane} * var(--rk-lane-height))` });
