import { type FormEvent, useState } from 'react';
import { RangeSet } from 'rangekit';
import { hoursByDay, weeklyHours } from 'rangekit/calendar';
import { AvailabilityCalendar, type AvailabilityCalendarProps, useRangeSet } from 'rangekit/react';

const usual = weeklyHours({
  mon: '9am-noon, 1pm-5pm',
  tue: '9am-noon, 1pm-5pm',
  wed: '9am-1pm',
  thu: '10am-6pm',
  fri: '9am-noon, 1pm-3:30pm',
});

export function WorkingHours(props: AvailabilityCalendarProps) {
  const hours = useRangeSet({ defaultValue: usual });
  const [saved, setSaved] = useState<RangeSet<number>>();

  function save(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    // A server would read the field in the same way.
    const field = new FormData(event.currentTarget).get('hours');
    setSaved(RangeSet.fromJSON(JSON.parse(String(field))));
  }

  return (
    <form className="stack" onSubmit={save}>
      <AvailabilityCalendar
        {...props}
        aria-label="Working hours"
        name="hours"
        value={hours.value}
        onChange={hours.setValue}
      />
      <div className="row">
        <button className="rk-button" data-primary="">
          Save
        </button>
        <button type="button" className="rk-button" disabled={!hours.canUndo} onClick={hours.undo}>
          Undo
        </button>
        <button type="button" className="rk-button" disabled={!hours.canRedo} onClick={hours.redo}>
          Redo
        </button>
        <output className="muted">
          {+(hours.value.size / 60).toFixed(2)} hours a week{saved?.equals(hours.value) && ', saved'}
        </output>
      </div>
      <section className="card">
        <h2>hoursByDay(value)</h2>
        <pre className="code">
          {Object.entries(hoursByDay(hours.value))
            .map(([day, times]) => `${day}: ${times.join(', ')}`)
            .join('\n') || 'No hours'}
        </pre>
      </section>
    </form>
  );
}
