import type { ReactElement } from 'react';
import { MINUTE } from '../../../calendar/wall-clock.js';
import { offsetIfRepeated } from '../describe.js';
import type { Model } from '../use-model.js';
import { type Day, lengthOf } from '../week/week.js';
import { headroom, heightOf, topIn, wholeHours } from './layout.js';

export function HourAxis({ model: { week, format } }: { model: Model }): ReactElement {
  const { from, to } = week.hours;
  const first = Math.ceil(from / 60);
  const minutes = Array.from({ length: Math.ceil(to / 60) - first }, (_, index) => (first + index) * 60);
  return (
    <div
      data-part="axis"
      className="rk-week-axis"
      aria-hidden="true"
      style={{ marginTop: heightOf(headroom(week)), height: heightOf(to - from) }}
    >
      {minutes.map((minute) => (
        <span key={minute} style={{ top: heightOf(minute - from) }}>
          {format.hour(minute * MINUTE)}
        </span>
      ))}
    </div>
  );
}

/** Whether a day's column is out of step with the axis anywhere. */
export const hasOwnHours = ({ week }: Model, day: Day): boolean =>
  day.top !== 0 || day.minutes !== lengthOf(week.hours);

/** The hour lines of a day on which clocks change, with a label wherever the axis would mislead, and at the jump. */
export function OwnHours({ model, day }: { model: Model; day: Day }): ReactElement {
  const { week, format } = model;
  const ticks = week.runsIn(day.visible).flatMap((run, index) => {
    const onAxis =
      (run.wall - day.date) / MINUTE - week.hours.from === day.top + (run.from - day.visible.from) / week.minute;
    const jumps = index > 0 || run.wall !== day.date + week.hours.from * MINUTE;
    return [...new Set([...(jumps ? [run.from] : []), ...wholeHours(week, run)])].map((position) => {
      const jump = jumps && position === run.from;
      return { position, jump, labelled: jump || !onAxis };
    });
  });
  return (
    <>
      {ticks.map(({ position, jump, labelled }) => (
        <div
          key={position}
          className="rk-week-tick"
          data-jump={jump ? '' : undefined}
          aria-hidden="true"
          style={{ top: topIn(day, position) }}
        >
          {labelled && (
            <span>
              {format.hour(week.wallAt(position))} <small>{offsetIfRepeated(model, position)}</small>
            </span>
          )}
        </div>
      ))}
    </>
  );
}
