import { Rangeable, type RangeSet } from 'rangekit';
import { Timeline, useRangeable } from 'rangekit/react';

const axis = { from: 0, to: 60 };
const operands = Rangeable.from([
  ['A', { from: 4, to: 22 }],
  ['A', { from: 34, to: 50 }],
  ['B', { from: 14, to: 28 }],
  ['B', { from: 40, to: 45 }],
  ['B', { from: 50, to: 57 }],
]);

export function Algebra({ step = 1 }) {
  const sets = useRangeable({ defaultValue: operands });
  const [a, b] = [sets.value.rangesOf('A'), sets.value.rangesOf('B')];
  const results: Record<string, RangeSet<number>> = {
    'A or B': a.union(b),
    'A and B': a.intersection(b),
    'A, not B': a.difference(b),
    'Just one': a.symmetricDifference(b),
    Neither: a.union(b).gaps(axis),
  };
  const lanes = Object.keys(results);
  const shown = Rangeable.from(lanes.flatMap((lane) => results[lane].spans().map((span) => [lane, span] as const)));
  const shared = { bounds: axis, view: axis, controls: false, style: { '--rk-label-width': '100px' } as object };

  return (
    <>
      <Timeline
        {...shared}
        aria-label="Sets A and B"
        value={sets.value}
        onChange={sets.setValue}
        lanes={['A', 'B']}
        step={step}
      />
      <Timeline
        {...shared}
        aria-label="Results"
        value={shown}
        lanes={lanes}
        appearance={() => ({ color: 'var(--rk-color-5)' })}
        readOnly
      />
      <section className="card">
        <h2>a.union(b).toPostgres()</h2>
        <p className="code">{a.union(b).toPostgres()}</p>
      </section>
    </>
  );
}
