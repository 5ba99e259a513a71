import { integers, RangeMap } from 'rangekit';
import { Timeline, useRangeMap } from 'rangekit/react';
import { useState } from 'react';

const unitPrices = RangeMap.closedToOpen(integers, [
  [1, 12],
  [25, 10.5],
  [60, 9],
  [120, 7.25],
]);

export function PriceTiers({ currency = 'EUR' }) {
  const tiers = useRangeMap({ defaultValue: unitPrices });
  const [seats, setSeats] = useState(80);
  const money = new Intl.NumberFormat('en', { style: 'currency', currency }).format;
  const price = tiers.value.get(seats);
  // Graduated pricing charges each seat at the price of its own tier.
  const graduated = [...tiers.value.slice(integers.closed(1, seats))].reduce(
    (sum, [tier, each]) => sum + tier.size * each,
    0,
  );

  return (
    <>
      <Timeline
        aria-label="Price per seat"
        value={tiers.value}
        onChange={tiers.setValue}
        defaultView={{ from: 1, to: 161 }}
        bounds={{ from: 1, to: Infinity }}
        appearance={(each) => ({ label: money(each) })}
      />
      <div className="columns">
        <label className="card">
          <span className="muted">Seats</span>
          <span className="figure">{seats}</span>
          <input
            type="range"
            min={1}
            max={160}
            value={seats}
            onChange={(event) => setSeats(event.target.valueAsNumber)}
          />
        </label>
        <p className="card">
          <span className="muted">All at the tier reached</span>
          <output className="figure">{price === undefined ? 'No tier' : money(price * seats)}</output>
        </p>
        <p className="card">
          <span className="muted">Each at its own tier</span>
          <output className="figure">{money(graduated)}</output>
        </p>
      </div>
    </>
  );
}
