'use client';
import { useEffect, useRef, useState } from 'react';
import { clamp } from '../../gesture/edit.js';
import { rangeAtCursor } from '../../gesture/keys.js';
import { type Placed, rangeAt } from '../../gesture/track.js';
import { useLatest } from '../../hooks/use-latest.js';
import type { TimelineOptions, TimelineValue } from '../props.js';
import { keyboardRules } from './rules.js';
import type { Model } from './use-model.js';

/** Where the keyboard, or the last click, points. */
export interface Cursor {
  readonly lane: number;
  readonly position: number;
  /** What put it there. Until something has, it selects nothing. */
  readonly by?: 'pointer' | 'keyboard';
}

export interface Selection {
  readonly cursor: Cursor;
  /** The range at the cursor. */
  readonly selected: Placed | undefined;
  setCursor(cursor: Cursor): void;
}

/** The selection is derived from a place, so that it holds through undo, merges and changes from outside. */
export function useSelection(
  model: Pick<Model, 'scale' | 'lanes' | 'view' | 'bounds' | 'plot' | 'step' | 'ownerOf'>,
  onChoose: TimelineOptions<TimelineValue>['onChoose'],
): Selection {
  const { lanes, view, bounds, scale } = model;
  const [placed, setPlaced] = useState<Cursor & { element: unknown }>();
  const rules = keyboardRules(model);

  let cursor: Cursor = { lane: 0, position: Math.max(rules.next(rules.next(view.from, -1), 1), bounds.from) };
  let selected: Placed | undefined;
  if (placed) {
    // Lanes come and go, so the cursor follows its element.
    const found = lanes.indexOf(placed.element, placed.lane);
    const lane = found >= 0 ? found : clamp(placed.lane, 0, lanes.elements.length - 1);
    cursor = { lane, position: placed.position, by: found >= 0 ? placed.by : undefined };
    const track = lanes.track(lane);
    if (cursor.by === 'pointer') selected = rangeAt(track, cursor.position);
    if (cursor.by === 'keyboard') selected = rangeAtCursor({ ...cursor, element: undefined }, { track, rules });
  }

  const latest = useLatest(() =>
    onChoose?.(selected ? { ...scale.line.rangeOf(selected), element: model.ownerOf(cursor.lane, selected) } : null),
  );
  const signature = selected && [cursor.lane, selected.from, selected.to].join();
  const reported = useRef(signature);
  useEffect(() => {
    if (reported.current !== signature) latest.current();
    reported.current = signature;
  }, [signature, latest]);

  return { cursor, selected, setCursor: (next) => setPlaced({ ...next, element: lanes.elements[next.lane] }) };
}

/** A position that selects `range`, and is in view if any of it is. */
export function positionIn(range: { from: number; to: number }, view: { from: number }): number {
  if (range.from >= view.from || range.to <= view.from) return Number.isFinite(range.from) ? range.from : range.to - 1;
  return view.from;
}
