import { useState } from 'react';
import { expandWeekly, weeklyHours } from 'rangekit/calendar';
import { AvailabilityCalendar } from 'rangekit/react';

const weeks = [
  { name: 'New York, 25 hours', timeZone: 'America/New_York', from: '2025-10-27', to: '2025-11-03' },
  { name: 'New York, 23 hours', timeZone: 'America/New_York', from: '2026-03-02', to: '2026-03-09' },
  { name: 'Santiago, no midnight', timeZone: 'America/Santiago', from: '2023-08-28', to: '2023-09-04' },
  { name: 'Lord Howe, half an hour', timeZone: 'Australia/Lord_Howe', from: '2026-03-30', to: '2026-04-06' },
];

const night = '22:00-06:00';
const shifts = weeklyHours({
  mon: '09:00-17:00',
  tue: '09:00-17:00',
  thu: night,
  fri: night,
  sat: night,
  sun: '14:00-18:00',
});

export function ClockChange({ hour12, step }: { hour12: boolean; step: number }) {
  const [week, setWeek] = useState(weeks[0]);
  const [value, setValue] = useState(() => expandWeekly(shifts, week));

  function show(next: typeof week) {
    setWeek(next);
    setValue(expandWeekly(shifts, next));
  }

  return (
    <div className="stack">
      <div className="row">
        {weeks.map((option) => (
          <button key={option.name} className="rk-button" aria-pressed={option === week} onClick={() => show(option)}>
            {option.name}
          </button>
        ))}
        <output>{value.size / 3_600_000} hours to pay</output>
      </div>
      <AvailabilityCalendar
        aria-label="Shifts"
        value={value}
        onChange={setValue}
        week={week.from}
        timeZone={week.timeZone}
        hour12={hour12}
        step={step}
      />
    </div>
  );
}
