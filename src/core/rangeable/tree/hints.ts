/**
 * Where to look for an owner's ranges: hint `k` is no greater than the label of its range `k`, and the last hint serves
 * for the rest. One hint is stored bare. An owner with many ranges keeps just one, since a scan soon meets them.
 */
export type Hints = number | readonly number[];

export const MAX_HINTS = 128;

export const listOf = (hints: Hints): readonly number[] => (typeof hints === 'number' ? [hints] : hints);

/** The hints of an owner with `count` ranges, from the labels of all of them or of the first. */
export const hintsOf = (labels: readonly number[], count: number): Hints =>
  labels.length === 1 || count > MAX_HINTS ? labels[0] : labels;

/** The hints once an owner of `count` ranges has one more. */
export function withHint(hints: Hints, count: number, label: number): Hints {
  if (count === 0) return label;
  const old = listOf(hints);
  const labels = old.toSpliced(old.findLastIndex((hint) => hint <= label) + 1, 0, label);
  // Ranges that had no hint of their own may lie before this one.
  return hintsOf(old.length < count ? labels.slice(0, -1) : labels, count + 1);
}

/** The hints once the range with `label` has gone. */
export function withoutHint(hints: Hints, label: number): Hints {
  if (typeof hints === 'number') return hints;
  const place = hints.findLastIndex((hint) => hint <= label);
  return hintsOf(hints.toSpliced(place, 1), 0);
}
