import { defineDomain, type Domain, RangeKitError, RangeSet } from 'rangekit';
import { useState } from 'react';
import { Temporal } from 'temporal-polyfill';

const dates = defineDomain<Temporal.PlainDate>({
  name: 'dates',
  compare: Temporal.PlainDate.compare,
  next: (date) => date.add({ days: 1 }),
  previous: (date) => date.subtract({ days: 1 }),
  distance: (from, to) => from.until(to).days,
  parse: (text) => Temporal.PlainDate.from(text),
});

/** An address is held as its number. */
const ipv4 = defineDomain<number>({
  name: 'ipv4',
  compare: (a, b) => a - b,
  next: (address) => (address < 2 ** 32 - 1 ? address + 1 : undefined),
  previous: (address) => (address > 0 ? address - 1 : undefined),
  distance: (from, to) => to - from,
  format: (address) => [24, 16, 8, 0].map((shift) => (address >>> shift) & 255).join('.'),
  parse(text) {
    const parts = /^\d+(\.\d+){3}$/.test(text) ? text.split('.').map(Number) : [];
    if (parts.length === 0 || parts.some((part) => part > 255)) throw new Error(`"${text}" is not an IPv4 address.`);
    return parts.reduce((address, part) => address * 256 + part);
  },
});

function describe<T>(domain: Domain<T>, text: string) {
  try {
    const set = RangeSet.parse(domain, text);
    return `merged  ${set}\ngaps    ${set.gaps()}\nsize    ${set.size}`;
  } catch (error) {
    if (error instanceof RangeKitError) return error.message;
    throw error;
  }
}

function TypedSet<T>({ title, domain, initial }: { title: string; domain: Domain<T>; initial: string }) {
  const [text, setText] = useState(initial);
  return (
    <section className="card">
      <h2>{title}</h2>
      <div className="stack">
        <input className="rk-field" aria-label={title} value={text} onChange={(event) => setText(event.target.value)} />
        <output className="code">{describe(domain, text)}</output>
      </div>
    </section>
  );
}

export function OwnDomains({
  addresses = '10.0.0.0-10.0.0.255, 10.0.1.0-10.0.1.99, 10.0.2.1',
  leave = '2028-02-25..2028-02-28, 2028-02-29, 2028-03-06..2028-03-10',
}) {
  return (
    <>
      <TypedSet key={addresses} title="IPv4 addresses" domain={ipv4} initial={addresses} />
      <TypedSet key={leave} title="Temporal.PlainDate" domain={dates} initial={leave} />
    </>
  );
}
