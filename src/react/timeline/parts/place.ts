import type { CSSProperties } from 'react';
import type { Span } from '../../../core/index.js';
import { boxOf } from '../layout/view.js';

export const percent = (fraction: number): string => `${+(fraction * 100).toFixed(4)}%`;

/** Percentages need no measuring, and logical properties follow the page's direction. */
export function across(view: Span, range: Span): CSSProperties {
  const { offset, size } = boxOf(view, range);
  return { insetInlineStart: percent(offset), width: percent(size) };
}

export const inLane = (lane: number): CSSProperties => ({ top: `calc(${lane} * var(--rk-lane-height))` });
