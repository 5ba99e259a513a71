import { instants, RangeSet } from 'rangekit';
import { Timeline, useRangeSet } from 'rangekit/react';

const HOUR = 3_600_000;
const period = (from: string, to: string) => ({ from: new Date(`2026-${from}Z`), to: new Date(`2026-${to}Z`) });
const january = period('01-01T00:00', '02-01T00:00');
const subscriptions = RangeSet.from(instants, [
  period('01-01T00:00', '01-12T00:00'),
  period('01-18T00:00', '02-18T00:00'),
]);
const incidents = RangeSet.from(instants, [
  period('01-05T06:00', '01-06T00:00'),
  period('01-11T00:00', '01-14T12:00'),
  period('01-24T12:00', '01-26T00:00'),
]);

export function Refunds({ pricePerHour = 0.4 }) {
  const paid = useRangeSet({ defaultValue: subscriptions });
  const outages = useRangeSet({ defaultValue: incidents });
  const billed = paid.value.intersection(january);
  const refunded = billed.intersection(outages.value);
  const lane = (label: string, color: number) => ({
    'aria-label': label,
    appearance: () => ({ label, color: `var(--rk-color-${color})` }),
    view: january,
    timeZone: 'UTC',
    step: 6 * HOUR,
    controls: false,
    style: { '--rk-label-width': '96px' } as object,
  });

  return (
    <>
      <Timeline {...lane('Paid', 1)} value={paid.value} onChange={paid.setValue} />
      <Timeline {...lane('Outages', 8)} value={outages.value} onChange={outages.setValue} />
      <Timeline {...lane('Both', 2)} value={refunded} readOnly />
      <div className="columns">
        {Object.entries({ 'To bill for January': billed, 'To refund': refunded }).map(([name, time]) => (
          <p key={name} className="card">
            <span className="muted">{name}</span>
            <output className="figure">
              {time.size / HOUR} h · €{((time.size / HOUR) * pricePerHour).toFixed(2)}
            </output>
          </p>
        ))}
      </div>
    </>
  );
}
