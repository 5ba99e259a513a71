import { Rangeable } from 'rangekit';
import { describe, expect, it } from 'vitest';
import { hasCorpus, readCorpus } from '../../support/corpus.js';

const names = ['strong', 'italic', 'code', 'link:a', 'link:b'];
const onAxis = (position) => Math.min(position, Number.MAX_SAFE_INTEGER);

function build(ops) {
  return ops.reduce((value, { op, element, start, end }) => {
    const range = { start, end: onAxis(end) };
    if (op === 'insert' || op === 'remove') return value[op](names[element], range);
    if (op === 'remove_element') return value.removeElement(names[element]);
    return op === 'remove_ranges' ? value.removeRanges(range) : value[op]();
  }, Rangeable.empty());
}

function check(value, { kind, i, lo, hi, expected }) {
  if (kind === 'subscript') expect(value.at(onAxis(i))).toEqual(expected);
  else {
    const events = expected.map((event) => ({ ...event, coordinate: event.coordinate ?? Infinity }));
    expect(value.transitions({ start: onAxis(lo), end: onAxis(hi) })).toEqual(events);
  }
}

describe.skipIf(!hasCorpus)("the Rangeable RFC's cross-language fixture", () => {
  const fixture = () => JSON.parse(readCorpus('rangeable-rfc/cross_language.json'));

  it('passes all 126 probes', () => {
    const { ops, probes } = fixture();
    const inserts = ops.slice(
      0,
      ops.findIndex(({ op }) => op !== 'insert'),
    );
    const removes = ops.filter(({ op }) => op === 'remove').slice(0, 30);
    const phases = { start: build(inserts), after_removes: build([...inserts, ...removes]), final: build(ops) };
    expect(probes).toHaveLength(126);
    for (const probe of probes) check(phases[probe.phase ?? 'start'], probe);
  });

  it('passes all 20 set operations', () => {
    const cases = fixture().set_ops;
    expect(cases).toHaveLength(20);
    for (const { id, op, self_ops, other_ops, chain_ops, expected_state, probes = [] } of cases) {
      const method = { intersect: 'intersection', symmetric_difference: 'symmetricDifference' }[op] ?? op;
      const operands = chain_ops ? [other_ops, chain_ops] : [other_ops];
      const result = operands.reduce((value, ops) => value[method](build(ops)), build(self_ops));
      expect([...result], id).toEqual(expected_state.insertion_order.map((e) => [e, expected_state.intervals[e]]));
      for (const probe of probes) check(result, probe);
    }
  });
});
