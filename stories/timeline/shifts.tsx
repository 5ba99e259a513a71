import { Rangeable } from 'rangekit';
import { Timeline, type TimelineProps, useRangeable } from 'rangekit/react';

const MINUTE = 60_000;
/** A time on 2 March 2026 in Berlin, as milliseconds. */
const at = (time: string) => Date.parse(`2026-03-02T${time}+01:00`);
const shift = (from: string, to: string) => ({ from: at(from), to: at(to) });

const people = ['Ana', 'Ben', 'Chidi', 'Dara', 'Emil'];
const day = shift('06:00', '22:00');
const rota = Rangeable.from([
  ['Ana', shift('07:00', '11:00')],
  ['Ana', shift('12:00', '15:30')],
  ['Ben', shift('09:00', '13:00')],
  ['Ben', shift('14:00', '16:00')],
  ['Ben', shift('17:00', '19:00')],
  ['Chidi', shift('13:30', '21:00')],
  ['Dara', shift('06:30', '10:00')],
  ['Dara', shift('18:00', '21:30')],
]);

export function Shifts(props: TimelineProps<Rangeable<string>>) {
  const shifts = useRangeable({ defaultValue: rota });
  const uncovered = shifts.value.gaps(day).size / MINUTE;
  return (
    <>
      <Timeline
        aria-label="Shifts on 2 March"
        value={shifts.value}
        onChange={shifts.setValue}
        lanes={people}
        bounds={day}
        scale="time"
        timeZone="Europe/Berlin"
        step={15 * MINUTE}
        showDepth
        labels={{ depth: 'On duty', lane: 'Person' }}
        {...props}
      />
      <div className="row">
        <button className="rk-button" onClick={shifts.undo} disabled={!shifts.canUndo}>
          Undo
        </button>
        <button className="rk-button" onClick={shifts.redo} disabled={!shifts.canRedo}>
          Redo
        </button>
        <span className="muted">Nobody is on duty for {uncovered} minutes.</span>
      </div>
    </>
  );
}
