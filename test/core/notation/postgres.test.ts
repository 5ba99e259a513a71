import { execFileSync } from 'node:child_process';
import { bigints, days, instants, integers, RangeSet, reals } from 'rangekit';
import { describe, expect, it } from 'vitest';
import { seeded } from '../../support/random.js';

/** A connection string for psql. `.ci/run` starts a scratch server and sets it. */
const server = process.env.RANGEKIT_POSTGRES;

const types = [
  ['int4multirange', integers, (n) => n],
  ['int8multirange', bigints, (n) => BigInt(n) * 10n ** 17n],
  ['nummultirange', reals, (n) => n * 10 ** ((n % 4) * 7) * 0.1],
  ['datemultirange', days, (n) => new Date(Date.UTC(2024, 1, 28 + n)).toISOString().slice(0, 10)],
  ['tsmultirange', instants, (n) => new Date(n * 123_456_789)],
  // From before the common era to past the year 10000, through the odd offsets of local mean time.
  ['tstzmultirange', instants, (n) => new Date((n + 8) * 10_123_456_789_012)],
];

describe.skipIf(!server)('PostgreSQL', () => {
  it.each(types)('gives the same union, intersection and difference of %s', (type, domain, value) => {
    const { int, pick } = seeded(17);
    const range = () => {
      const ends = [value(int(-20, 20)), value(int(-20, 20))].sort((a, b) => domain.compare(a, b));
      if (int(0, 9) === 0) return domain[pick(['atLeast', 'greaterThan', 'atMost', 'lessThan'])](ends[0]);
      return domain[pick(['closed', 'open', 'closedOpen', 'openClosed'])](...ends);
    };
    const set = () =>
      Array.from({ length: int(0, 5) }, range).reduce((s, r) => s.symmetricDifference(r), RangeSet.from(domain));
    const pairs = Array.from({ length: 300 }, () => [set(), set()]);
    const queries = pairs.map((pair) => {
      const [a, b] = pair.map((operand) => `'${operand.toPostgres()}'::${type}`);
      return `select ${a} + ${b}, ${a} * ${b}, ${a} - ${b}, range_merge(${a});`;
    });
    const input = ["set timezone = 'Asia/Kolkata';", ...queries].join('\n');
    const rows = execFileSync('psql', ['-XAtq', '-v', 'ON_ERROR_STOP=1', server], { input, encoding: 'utf8' });
    const theirs = rows
      .trim()
      .split('\n')
      .map((row) => row.split('|').map((text) => `${RangeSet.parse(domain, text)}`));
    expect(theirs).toEqual(
      pairs.map(([a, b]) => [a.union(b), a.intersection(b), a.difference(b), RangeSet.of(a.hull)].map(String)),
    );
  });
});
