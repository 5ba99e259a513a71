import {
  bigints,
  days,
  instants,
  integers,
  letters,
  ordinals,
  ParseError,
  RangeKitError,
  RangeSet,
  reals,
  strings,
} from 'rangekit';
import { expect, it } from 'vitest';
import { seeded } from '../../support/random.js';

const sizes = ordinals(['small', 'large', 'x-large', 'empty']);

it.each([
  [integers, '{[1,5),[7,9)}', '{[1, 4], [7, 8]}'],
  [integers, '1-3, 8, 10-', '{[1, 3], [8, 8], [10, ∞)}'],
  [integers, '8, 1–3', '{[1, 3], [8, 8]}'],
  [integers, ' 1 - 3 ; 8 ', '{[1, 3], [8, 8]}'],
  [integers, '-5--1', '{[-5, -1]}'],
  [integers, '−5 – −1,', '{[-5, -1]}'],
  [integers, '..-3\r\n1 to 2\n9+', '{(-∞, -3], [1, 2], [9, ∞)}'],
  [integers, '-3', '{[-3, -3]}'],
  [integers, '', '{}'],
  [integers, 'empty', '{}'],
  [integers, '(,)', '{(-∞, ∞)}'],
  [bigints, '[1, 9999999999999999999999999]', '{[1, 9999999999999999999999999]}'],
  [reals, '1e-3-2.5, 3..4', '{[0.001, 2.5], [3, 4]}'],
  [reals, '{[-Infinity,1.50),(2,Infinity]}', '{(-∞, 1.5), (2, ∞)}'],
  [days, '2026-03-01 - 2026-03-04, 2026-04-01-', '{[2026-03-01, 2026-03-04], [2026-04-01, ∞)}'],
  [days, '[2026-03-01,infinity)', '{[2026-03-01, ∞)}'],
  [
    instants,
    '["2026-03-08 09:00:00.123456+05:30","2026-03-09 00:00:00")',
    '{[2026-03-08T03:30:00.123Z, 2026-03-09T00:00:00.000Z)}',
  ],
  [letters, 'a-c, INF, [Y, inf)', '{[A, C], [Y, INF]}'],
  [sizes, 'small, x-large', '{[small, small], [x-large, x-large]}'],
  [sizes, 'large-x-large, empty', '{[large, empty]}'],
  [strings, '["a, ""b""", "z\\\\")', '{["a, \\"b\\"", "z\\\\")}'],
])('reads %s %j', (domain, text, printed) => {
  expect(RangeSet.parse(domain, text).toString()).toBe(printed);
});

it.each([
  [integers, '[1, 9999999999999999999999999]', 4, /safe integer/],
  [integers, '[1 5]', 1, /"1 5" is not/],
  [integers, '[1, 5', 5, /Expected "]" or "\)"/],
  [integers, '{[1, 5)', 7, /Expected "}"/],
  [integers, '{1} 2', 4, /Expected the end/],
  [integers, '1, 5-3', 3, /start at 5 and end at 3/],
  [integers, '1,,2', 2, /Expected a range/],
  [integers, '1-x', 0, /"x" is not/],
  [integers, '1.5', 0, /"1.5" is not/],
  [integers, '1 000', 0, /"1 000" is not/],
  [reals, '[0, 1e999]', 4, /finite/],
  [days, '2026-02-30', 0, /2026-02-30/],
  [instants, '[2026-03-08T25:00Z,)', 1, /a time such as/],
  [bigints, '9'.repeat(10_001), 0, /at most 10000/],
])('refuses a text of %s with its position (%#)', (domain, text, position, message) => {
  expect(() => RangeSet.parse(domain, text)).toThrow(
    expect.objectContaining({ position, message: expect.stringMatching(message) }),
  );
  expect(() => RangeSet.parse(domain, text)).toThrow(ParseError);
});

it('reads back any strings that it printed', () => {
  const { int, pick } = seeded(3);
  const word = () => Array.from({ length: int(0, 3) }, () => pick([...' ,;"\\()[]{}∞-a\n', 'inf', 'empty'])).join('');
  for (let round = 0; round < 1000; round++) {
    const set = RangeSet.of(strings.closed(...[word(), word()].sort()));
    for (const text of [set.toString(), set.toPostgres()])
      expect(RangeSet.parse(strings, text).equals(set), text).toBe(true);
  }
});

it('makes a valid set of garbage, or one of our errors', () => {
  const { int, pick } = seeded(11);
  const tokens = [
    ...'[](){},;"\\-–.+e0159 \n∞Az',
    '..',
    'to',
    'empty',
    'infinity',
    '2026-03-08',
    'T09:00',
    'small',
    '\0',
  ];
  const outcomes = new Set();
  for (let round = 0; round < 6000; round++) {
    const domain = pick([integers, bigints, reals, days, instants, letters, strings, sizes]);
    const text = Array.from({ length: int(0, 8) }, () => pick(tokens)).join('');
    let set;
    try {
      set = RangeSet.parse(domain, text);
    } catch (error) {
      expect(error, text).toBeInstanceOf(RangeKitError);
    }
    outcomes.add(set?.isEmpty);
    if (set) expect(RangeSet.parse(domain, `${set}`).equals(set), text).toBe(true);
  }
  expect(outcomes.size).toBe(3);
});

it('ends on long hostile text', () => {
  for (const unit of ['-', '[', '"', '["\\', '1-', '0', '. ', '[""']) {
    expect(() => RangeSet.parse(reals, unit.repeat(200_000))).toThrow(ParseError);
  }
});
