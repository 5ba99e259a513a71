import { useMemo, useState } from 'react';
import { instants, integers, RangeSet } from 'rangekit';
import { expandWeekly, weeklyHours } from 'rangekit/calendar';
import { AvailabilityCalendar, useRangeSet } from 'rangekit/react';

const team = [
  {
    name: 'Ana',
    timeZone: 'America/New_York',
    hours: weeklyHours({ mon: '8am-4pm', tue: '7am-3pm', wed: '9am-5pm', thu: '7am-3pm', fri: '8am-noon' }),
  },
  {
    name: 'Ben',
    timeZone: 'Europe/Berlin',
    hours: weeklyHours({ mon: '9-17', tue: '9-12, 13-18', wed: '9-17', thu: '10-18', fri: '9-13' }),
  },
  {
    name: 'Chitra',
    timeZone: 'Asia/Kolkata',
    hours: weeklyHours({ mon: '11-19:30', tue: '12-20', wed: '10-18', thu: '12-20:30', fri: '10-18' }),
  },
];

const always = RangeSet.from(integers, [{ from: 0, to: 7 * 24 * 60 }]);

const addDays = (date: string, days: number) =>
  new Date(Date.parse(date) + days * 86_400_000).toISOString().slice(0, 10);

export function ThreeZones({ defaultZone, step }: { defaultZone: string; step: number }) {
  const [timeZone, setTimeZone] = useState(defaultZone);
  const [week, setWeek] = useState('2026-03-02');
  const meeting = useRangeSet({ defaultValue: RangeSet.from(instants) });

  const people = useMemo(() => {
    const window = { from: addDays(week, -1), to: addDays(week, 8) };
    return team.map(({ hours, ...person }) => ({
      ...person,
      free: expandWeekly(hours, { ...window, timeZone: person.timeZone }),
    }));
  }, [week]);
  const shown = expandWeekly(always, { timeZone, from: week, to: addDays(week, 7) });
  const common = people.reduce((all, { free }) => all.intersection(free), shown);
  const missing = team.filter(({ hours, timeZone }) =>
    meeting.value.spans().some((span) => !expandWeekly(hours, { ...span, timeZone }).encloses(span)),
  );

  return (
    <div className="stack">
      <div className="row">
        <span className="muted">Show the clock of</span>
        {team.map((person) => (
          <button
            key={person.name}
            className="rk-button"
            aria-pressed={person.timeZone === timeZone}
            onClick={() => setTimeZone(person.timeZone)}
          >
            {person.name}
          </button>
        ))}
        <output>
          {meeting.value.isEmpty && `${common.size / 3_600_000} hours suit everyone. Draw the meeting.`}
          {!meeting.value.isEmpty &&
            (missing.length
              ? `Outside the hours of ${missing.map(({ name }) => name).join(' and ')}.`
              : 'That suits everyone.')}
        </output>
      </div>
      <AvailabilityCalendar
        aria-label="Meeting time"
        value={meeting.value}
        onChange={meeting.setValue}
        people={people}
        week={week}
        onWeekChange={setWeek}
        timeZone={timeZone}
        step={step}
        labels={{ available: 'Meeting' }}
      />
    </div>
  );
}
