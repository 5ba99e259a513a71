'use client';
export type { CollectionOptions, CollectionState } from './hooks/use-collection.js';
export { type RangeMapState, useRangeMap } from './hooks/use-range-map.js';
export { useRangeSelector } from './hooks/use-range-selector.js';
export { type RangeSetState, useRangeSet } from './hooks/use-range-set.js';
export { type RangeableState, useRangeable } from './hooks/use-rangeable.js';

export type { Appearance } from './appearance/appearance.js';
export type { ChangedRange, ChangeKind, RangeChange } from './editing/change.js';
export type { ChangeLabels } from './editing/labels.js';
