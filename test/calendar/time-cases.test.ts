import { expandWeekly, hoursByDay, slots, weeklyHours } from 'rangekit/calendar';
import { expect, test } from 'vitest';
import { describeOnEachHost, setOf, show } from './samples.js';

const DAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];
const MONDAY = { timeZone: 'UTC', from: '2026-03-02', to: '2026-03-04' };
const clock = (date, timeZone = 'UTC') => date.toLocaleTimeString('en-GB', { timeZone, timeStyle: 'short' });
const starts = (found, timeZone?) => found.map(({ from }) => clock(from, timeZone));
const wholeDays = (window) => DAYS.map((day) => expandWeekly(weeklyHours({ [day]: ['00:00-24:00'] }), window));

describeOnEachHost('hours and slots', () => {
  test('afternoon hours on the day that New York springs forward', () => {
    const window = { timeZone: 'America/New_York', from: '2026-03-08', to: '2026-03-09' };
    expect(show(expandWeekly(weeklyHours({ sun: ['13:00-18:00'] }), window))).toEqual(['2026-03-08T17:00/22:00']);
  });

  test('only the day that New York falls back has 25 hours', () => {
    const days = wholeDays({ timeZone: 'America/New_York', from: '2025-10-30', to: '2025-11-06' });
    expect(days.map((day) => day.size / 3_600_000)).toEqual([24, 24, 24, 24, 24, 24, 25]);
  });

  test('only the day that Santiago springs forward starts at 01:00', () => {
    const timeZone = 'America/Santiago';
    const days = wholeDays({ timeZone, from: '2023-08-31', to: '2023-09-07' });
    expect(days.map((day) => clock(day.hull.lower, timeZone))).toEqual([...Array(6).fill('00:00'), '01:00']);
  });

  test('slots in Kolkata start with the free time, or on the local hour', () => {
    const timeZone = 'Asia/Kolkata';
    const free = expandWeekly(weeklyHours({ mon: ['07:30-09:30'] }), { ...MONDAY, timeZone });
    expect(starts(slots(free, { duration: 60 }), timeZone)).toEqual(['07:30', '08:30']);
    expect(starts(slots(free, { duration: 60, align: 'clock', timeZone }), timeZone)).toEqual(['08:00']);
  });

  test.each(['start', 'clock'])('slots run through midnight, aligned to the %s', (align) => {
    const free = expandWeekly(weeklyHours({ mon: ['20:00-03:00'] }), MONDAY);
    const found = slots(free, { duration: 60, align, timeZone: 'UTC' });
    expect(starts(found).join(' ')).toBe('20:00 21:00 22:00 23:00 00:00 01:00 02:00');
  });

  test('hours may end at 24:00', () => {
    const free = expandWeekly(weeklyHours({ mon: ['18:00-24:00'] }), MONDAY);
    expect(show(free)).toEqual(['2026-03-02T18:00/2026-03-03T00:00']);
  });

  test('Sunday night wraps to Monday morning', () => {
    const hours = weeklyHours({ sun: ['22:00-06:00'] });
    expect(hours.toString()).toBe('{[0, 359], [9960, 10079]}');
    expect(show(expandWeekly(hours, { ...MONDAY, from: '2026-03-01' }))).toEqual(['2026-03-01T22:00/2026-03-02T06:00']);
  });

  test.each(['9:00 - 17:00', '9am–5pm', '09.00-17.00'])('hours typed as %s', (typed) => {
    expect(hoursByDay(weeklyHours({ mon: [typed] }))).toEqual({ mon: ['09:00-17:00'] });
  });

  test('no slot overruns the free time', () => {
    const found = slots(setOf('2026-03-02T09:00/18:00'), { duration: 50 });
    expect(found).toHaveLength(10);
    expect([clock(found.at(-1).from), clock(found.at(-1).to)]).toEqual(['16:30', '17:20']);
  });

  test('a buffer keeps slots away from busy time', () => {
    const busy = setOf('2026-03-02T12:50/13:50');
    const found = slots(setOf('2026-03-02T12:00/16:00'), { duration: 60, step: 5, busy, bufferBefore: 15 });
    expect(starts(found).join(' ')).toBe('14:05 14:10 14:15 14:20 14:25 14:30 14:35 14:40 14:45 14:50 14:55 15:00');
  });
});
