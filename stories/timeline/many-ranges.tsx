import { Rangeable } from 'rangekit';
import { Timeline } from 'rangekit/react';
import { useMemo } from 'react';

/** Jobs on workers, with busy spells and quiet ones. */
function jobs(count: number, workers: number) {
  const clocks = new Array<number>(workers).fill(0);
  return Rangeable.from(
    Array.from({ length: count }, (_, job) => {
      const worker = job % workers;
      const noise = Math.abs(Math.sin(job * 12.9898) * 43758.5453) % 1;
      const lull = (1 + Math.sin((job / count) * (14 + (worker % 7) * 3) + worker)) ** 2;
      const from = clocks[worker] + 2 + Math.round(lull * 50 * noise);
      clocks[worker] = from + 5 + Math.round(((noise * 97) % 1) * 55);
      return [`Worker ${worker + 1}`, { from, to: clocks[worker] }] as const;
    }),
  );
}

export function ManyRanges({ ranges = 100_000, lanes = 8 }) {
  const value = useMemo(() => jobs(ranges, lanes), [ranges, lanes]);
  return <Timeline key={`${ranges} ${lanes}`} aria-label="Jobs by worker" defaultValue={value} />;
}
