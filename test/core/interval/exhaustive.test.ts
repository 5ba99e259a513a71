import { Interval, RangeSet } from 'rangekit';
import { describe, expect, it } from 'vitest';
import { everyInterval, tinyDomains } from './tiny-domains.js';

describe.each(tinyDomains)('on $name, a point-by-point model agrees with', (tiny) => {
  const { domain, value, points } = tiny;
  const intervals = everyInterval(tiny);
  const held = (range) => points.filter((p) => range.contains(value(p)));
  const runs = (members) => members.filter((p) => !members.includes(points[points.indexOf(p) - 1])).length;

  it('every interval', () => {
    for (const { interval, members } of intervals) {
      expect(held(interval), `${interval}`).toEqual(members);
      expect(interval.isEmpty).toBe(members.length === 0);
      expect(held(interval.canonical())).toEqual(members);
      expect(held(domain.parse(interval.toString()))).toEqual(members);
      expect(Interval.fromJSON(JSON.parse(JSON.stringify(interval)), domain).hasSameBounds(interval)).toBe(true);
      const complement = RangeSet.of(interval).complement();
      const others = points.filter((p) => !members.includes(p));
      expect([held(complement), complement.count], `${interval}`).toEqual([others, runs(others)]);
      if (interval.lower === undefined || interval.upper === undefined) continue;
      const values = members.map(value);
      const [min, max] = [interval.lowerOpen, interval.upperOpen].map((open) => domain.isDiscrete || !open);
      expect([interval.min, interval.max]).toEqual([min ? values[0] : undefined, max ? values.at(-1) : undefined]);
      if (!domain.isDiscrete) continue;
      expect([[...interval], interval.first(2), interval.last(2)]).toEqual([
        values,
        values.slice(0, 2),
        values.slice(-2),
      ]);
      expect([...interval.step(2)]).toEqual(values.filter((_, i) => i % 2 === 0));
      expect(interval.bsearch((v) => domain.compare(v, value(2)) >= 0)).toEqual(
        members.filter((p) => p >= 2).map(value)[0],
      );
    }
  });

  it('every pair of intervals', () => {
    for (const { interval: a, members: inA } of intervals) {
      for (const { interval: b, members: inB } of intervals) {
        const where = (test) => points.filter((p) => test(inA.includes(p), inB.includes(p)));
        const [both, either] = [where((x, y) => x && y), where((x, y) => x || y)];
        const [encloses, enclosed] = [both.length === inB.length, both.length === inA.length];
        const apart = inA[0] < inB[0] ? 'before' : 'after';
        const crossing = inA[0] < inB[0] ? 'overlapsEnd' : 'overlapsStart';
        const [setA, setB] = [RangeSet.of(a), RangeSet.of(b)];
        const operations = {
          union: either,
          intersection: both,
          difference: where((x, y) => x && !y),
          symmetricDifference: where((x, y) => x !== y),
        };
        const actual = {
          overlaps: [a.overlaps(b), setA.overlaps(b), setA.overlaps(setB)],
          encloses: [a.encloses(b), setA.encloses(b), setA.encloses(setB)],
          equals: [a.equals(b), setA.equals(setB)],
          adjacent: a.isAdjacentTo(b),
          relate: a.relate(b),
          intersection: held(a.intersection(b)),
          hull: held(a.hull(b)),
          sets: Object.keys(operations).map((name) =>
            [b, setB].map((x) => setA[name](x)).map((s) => [held(s), s.count]),
          ),
        };
        const expected = {
          overlaps: Array(3).fill(both.length > 0),
          encloses: Array(3).fill(encloses),
          equals: Array(2).fill(encloses && enclosed),
          adjacent: inA.length > 0 && inB.length > 0 && both.length === 0 && runs(either) === 1,
          relate: encloses
            ? enclosed
              ? 'equals'
              : 'encloses'
            : enclosed
              ? 'enclosedBy'
              : both.length
                ? crossing
                : apart,
          intersection: both,
          hull: points.filter((p) => p >= either[0] && p <= either.at(-1)),
          sets: Object.values(operations).map((members) => Array(2).fill([members, runs(members)])),
        };
        expect(JSON.stringify(actual), `${a} and ${b}`).toBe(JSON.stringify(expected));
      }
    }
  });
});
