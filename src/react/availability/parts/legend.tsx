import type { ReactElement } from 'react';
import type { Model } from '../use-model.js';

interface Props {
  model: Model;
  hasBusy: boolean;
  /** Whether the value has, or can be given, any time. */
  hasValue: boolean;
}

/** The key to the colours, where there is more than one, and the zone. */
export function Legend({ model, hasBusy, hasValue }: Props): ReactElement | null {
  const { labels, people, timeZone } = model;
  const keys = [
    ...(hasValue && (hasBusy || people.length > 0) ? (['available'] as const) : []),
    ...(hasBusy ? (['busy'] as const) : []),
    ...(people.length > 1 ? (['some'] as const) : []),
    ...(people.length > 0 ? (['everyone'] as const) : []),
  ];
  if (keys.length === 0 && timeZone === undefined) return null;
  return (
    <div data-part="legend" className="rk-week-legend">
      {keys.map((key) => (
        <span key={key} className="rk-label">
          <span className="rk-swatch" data-key={key} />
          {labels[key]}
        </span>
      ))}
      {timeZone !== undefined && <bdi className="rk-week-zone">{labels.timeZone(timeZone)}</bdi>}
    </div>
  );
}
