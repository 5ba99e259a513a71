import { seeded } from '../support/random.js';

export const WINDOW = 2000;
export const POSITIONS_PER_RANGE = 20;

export const shapes = {
  '8 styles': (random) => `style ${random.int(0, 7)}`,
  'n comments': (_random, serial) => `comment ${serial}`,
};

/**
 * `count` ranges of 1 to 60 positions as [element, { from, to }], in random order. Ranges of one element never touch,
 * so that rangekit, which would merge them, holds as many as the peers.
 */
export function randomRanges(count, shape, width = count * POSITIONS_PER_RANGE) {
  const random = seeded(count);
  const starts = Float64Array.from({ length: count }, () => random.int(0, width - 61)).sort();
  const busyUntil = new Map();
  const entries = [];
  for (let [serial, from] of starts.entries()) {
    let element;
    for (let tries = 0; busyUntil.get((element = shapes[shape](random, serial))) >= from; tries++)
      if (tries > 20) from++;
    const to = Math.min(width, from + random.int(1, 60));
    busyUntil.set(element, to);
    entries.push([element, from | 0, to | 0]);
  }
  for (let i = count - 1; i > 0; i--) {
    const j = random.int(0, i);
    [entries[i], entries[j]] = [entries[j], entries[i]];
  }
  return entries.map(([element, from, to]) => [element, { from, to }]);
}

/** Edits at random places, each with the window around it that is read afterwards. */
export function randomEdits(total, shape, width) {
  const random = seeded(total + width);
  return Array.from({ length: total }, (_, serial) => {
    const at = random.int(WINDOW / 2, width - WINDOW / 2);
    return {
      at,
      element: shapes[shape](random, `new ${serial}`),
      range: { from: at, to: at + random.int(1, 60) },
      window: { from: at - WINDOW / 2, to: at + WINDOW / 2 },
    };
  });
}

/** `count` ranges of 1 to 60 positions with gaps of the same kind, as [from, to]. */
export function disjointRanges(count, seed) {
  const random = seeded(seed);
  let position = 0;
  return Array.from({ length: count }, () => [(position += random.int(1, 60)), (position += random.int(1, 60))]);
}
