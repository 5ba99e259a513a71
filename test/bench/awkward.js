import { Rangeable } from 'rangekit';
import { race } from './measure.js';
import { duration, table } from './report.js';
import { POSITIONS_PER_RANGE, randomEdits, randomRanges } from './workloads.js';

const SIZE = 100_000;
const WIDTH = SIZE * POSITIONS_PER_RANGE;
const MIDDLE = WIDTH / 2;
const byStart = ([, a], [, b]) => a.from - b.from;
const comments = () => randomRanges(SIZE, 'n comments');
const series = (length, make) => Array.from({ length }, (_, i) => make(i));
const inserted = (value, entries) => entries.reduce((last, [element, range]) => last.insert(element, range), value);

const inputs = {
  '8 styles': () => ({ entries: randomRanges(SIZE, '8 styles') }),
  'n comments': () => ({ entries: comments() }),
  sorted: () => ({ entries: comments().sort(byStart) }),
  reversed: () => ({ entries: comments().sort(byStart).reverse() }),
  'object elements': () => ({ entries: comments().map(([label, range], id) => [{ id, label }, range]) }),
  '1,000 elements of 100 ranges': () => ({ entries: comments().map(([, range], i) => [`lane ${i % 1000}`, range]) }),
  'elements of 2 ranges, far apart': () => ({ entries: comments().map(([, range], i) => [`pair ${i >> 1}`, range]) }),
  '1% very long': () => ({
    entries: comments().map(([element, { from, to }], i) => [element, { from, to: i % 100 ? to : to + WIDTH / 10 }]),
  }),
  '1,000 nested, edited inside': () => ({
    entries: [...comments(), ...series(1000, (i) => [`nested ${i}`, { from: MIDDLE - 100 - i, to: MIDDLE + 100 + i }])],
    around: MIDDLE,
  }),
  'after 10,000 inserts at one spot': () => ({
    entries: comments(),
    late: series(10_000, (i) => [`late ${i}`, { from: MIDDLE, to: MIDDLE + 5 }]),
  }),
};

/** rangekit alone, on inputs that trouble trees. The first two rows are the yardstick. */
export function awkward({ wanted }) {
  const title = 'Awkward shapes at 100,000 ranges';
  if (!wanted(title)) return;
  const row = table(title, [
    'Input',
    'Build',
    'Insert',
    'Keystroke',
    '`at`',
    'Active there',
    '`getRange`',
    'Ranges returned',
  ]);
  for (const [name, make] of Object.entries(inputs)) {
    const { entries, late, around } = make();
    const base = Rangeable.from(entries);
    const value = inserted(base, late ?? []);
    const edits = randomEdits(200, 'n comments', WIDTH).map(({ at, element }, i) => {
      const from = around === undefined ? at : around + ((i * 577) % 1800) - 900;
      return [element, { from, to: from + 5 }];
    });
    const elements = series(200, (i) => (late ?? entries)[i * 47][0]);
    const [active, ranges] = [
      () => edits.map(([, { from }]) => value.at(from)),
      () => elements.map((element) => value.getRange(element)),
    ];
    const runs = {
      build: [1, () => Rangeable.from(entries)],
      insert: [(late ?? edits).length, () => inserted(base, late ?? edits)],
      keystroke: [200, () => edits.reduce((last, [, { from }]) => last.splice(from, 0, 1), value)],
      at: [200, active],
      getRange: [200, ranges],
    };
    const medians = race(
      name,
      Object.fromEntries(Object.entries(runs).map(([key, [, run]]) => [key, { run: (take) => take(run()) }])),
      () => null,
    );
    const time = (key) => duration(medians[key] / runs[key][0]);
    const mean = (lists) =>
      Math.round(lists.reduce((sum, list) => sum + list.length, 0) / lists.length).toLocaleString('en');
    row(
      name,
      time('build'),
      time('insert'),
      time('keystroke'),
      time('at'),
      mean(active()),
      time('getRange'),
      mean(ranges()),
    );
  }
}
