import type { ReactElement } from 'react';
import { forecast } from '../../editing/labels.js';
import { type Extent, rangeAttributes } from '../../gesture/line.js';
import { minutesIn, nameOf, timesOf } from '../describe.js';
import type { Model } from '../use-model.js';
import type { WeekPlan } from '../use-session.js';
import { overlap, ownRange, piecesIn, unfold } from '../week/ranges.js';
import { type Day, lengthOf } from '../week/week.js';
import { boxIn, headroom, heightOf } from './layout.js';
import { cutEnds } from './range-block.js';

interface Props {
  model: Model;
  plan: WeekPlan;
  day: Day;
}

const erases = ({ edit }: WeekPlan): boolean => edit.add.length === 0;

/** The whole ranges that a gesture would leave, or the stretches that it would erase. */
const outcomeOf = ({ week }: Model, plan: WeekPlan): Extent[] =>
  unfold(week, erases(plan) ? plan.edit.remove : plan.result);

export function Preview({ model, plan, day }: Props): ReactElement {
  return (
    <>
      {piecesIn(day, outcomeOf(model, plan)).map((piece, index) => (
        <div
          key={index}
          data-part="preview"
          className="rk-preview rk-week-preview"
          data-kind={erases(plan) ? 'erase' : plan.edit.kind}
          {...rangeAttributes(model.line, ownRange(model.week, piece))}
          {...cutEnds(piece)}
          style={boxIn(day, piece)}
        />
      ))}
    </>
  );
}

/** Tells of the outcome in the column that the gesture has reached. It sits above it, clear of a finger. */
export function Caption({ model, plan, day }: Props): ReactElement | null {
  const { week, format, labels } = model;
  const outcome = outcomeOf(model, plan);
  const shown = week.days.filter((other) => piecesIn(other, outcome).length > 0);
  const column = shown.includes(day) ? day : shown[0];
  if (!column) return null;
  const [piece] = piecesIn(column, outcome);
  const { range } = piece;
  const overnight = range.from < column.whole.from || range.to > column.whole.to;
  const others = shown.filter(({ visible }) => !overlap(visible, range) && !overnight);
  const parts = [
    others.length > 0 && labels.range(format.weekday(shown[0].date), format.weekday(shown[shown.length - 1].date)),
    overnight ? nameOf(model, range, 'shortDay') : timesOf(model, range),
    Number.isFinite(lengthOf(range)) && format.length(minutesIn(model, [range])),
    forecast(labels, plan),
  ];
  const top = headroom(week) + column.top + (piece.from - column.visible.from) / week.minute;
  return (
    <div className="rk-week-caption" aria-hidden="true" style={{ top: heightOf(top) }}>
      <span style={{ flexGrow: column.index }} />
      <div className="rk-caption">{parts.filter(Boolean).join(' · ')}</div>
      <span style={{ flexGrow: 6 - column.index }} />
    </div>
  );
}
