import { bigints, defineDomain, instants, integers, ordinals, reals, strings } from 'rangekit';

const steps = [0, 1, 2, 3];
/** Halves stand for the values between two ends, and the outermost for those beyond all ends. */
const halves = [-1, -0.5, 0, 0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4];
const wholes = [-2, -1, 0, 1, 2, 3, 4, 5];
const { MAX_SAFE_INTEGER: MAX, MIN_SAFE_INTEGER: MIN } = Number;

const wrapped = defineDomain({
  name: 'wrapped',
  compare: (a, b) => a.n - b.n,
  next: ({ n }) => (n < 3 ? { n: n + 1 } : undefined),
  previous: ({ n }) => (n > 0 ? { n: n - 1 } : undefined),
  format: ({ n }) => `n${n}`,
  parse: (text) => ({ n: Number(text.slice(1)) }),
});

/** Each domain with a way to turn a number into a value, and the points that tell its intervals apart. */
export const tinyDomains = [
  { name: 'integers', domain: integers, value: (n) => n, points: wholes },
  { name: 'the greatest integers', domain: integers, value: (n) => MAX - 3 + n, points: [-2, -1, ...steps] },
  { name: 'the least integers', domain: integers, value: (n) => MIN + n, points: [...steps, 4, 5] },
  { name: 'bigints', domain: bigints, value: BigInt, points: wholes },
  { name: 'ordinals', domain: ordinals(['s', 'm', 'l', 'xl']), value: (n) => ['s', 'm', 'l', 'xl'][n], points: steps },
  { name: 'a defined domain with two ends', domain: wrapped, value: (n) => ({ n }), points: steps },
  { name: 'reals', domain: reals, value: (n) => n, points: halves },
  { name: 'instants', domain: instants, value: (n) => new Date(n * 1000), points: halves },
  { name: 'strings', domain: strings, value: (n) => String.fromCharCode(100 + 2 * n), points: halves },
];

/** Every interval with ends among four values or infinite, and the points that it should hold. */
export function everyInterval({ domain, value, points }) {
  const made = (interval, test) => ({ interval, members: points.filter(test) });
  const all = [made(domain.all, () => true), made(domain.empty, () => false)];
  for (const a of steps) {
    const lower = value(a);
    all.push(
      made(domain.atLeast(lower), (p) => p >= a),
      made(domain.greaterThan(lower), (p) => p > a),
    );
    all.push(
      made(domain.atMost(lower), (p) => p <= a),
      made(domain.lessThan(lower), (p) => p < a),
    );
    for (const b of steps.slice(a)) {
      const upper = value(b);
      all.push(
        made(domain.closed(lower, upper), (p) => p >= a && p <= b),
        made(domain.open(lower, upper), (p) => p > a && p < b),
        made(domain.closedOpen(lower, upper), (p) => p >= a && p < b),
        made(domain.openClosed(lower, upper), (p) => p > a && p <= b),
      );
    }
  }
  return all;
}
