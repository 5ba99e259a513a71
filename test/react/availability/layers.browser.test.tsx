import { screen } from '@testing-library/react';
import { expandWeekly, slots, weeklyHours } from 'rangekit/calendar';
import { AvailabilityCalendar } from 'rangekit/react';
import { createRef } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { expectAccessible, expectHydrates } from '../../support/checks.js';
import { keyboard, mouse, pointIn, touch } from '../../support/input.js';
import { day, ends, expectSpoken, grid, parts, show } from './calendar.js';

const week = { week: '2026-03-02', timeZone: 'Europe/Berlin', visibleHours: '08:00-18:00' };
const on = (hours, timeZone = week.timeZone) =>
  expandWeekly(weeklyHours(hours), { timeZone, from: '2026-03-02', to: '2026-03-16' });
const free = on({ mon: '9-13', wed: '10-12' });
const busy = on({ mon: '10:00-11:00' });
const open = slots(free, { duration: 60, busy });
const people = [
  { name: 'Ana', free: on({ mon: '8-12' }, 'America/New_York'), timeZone: 'America/New_York' },
  { name: 'Ben', free: on({ mon: '9-17' }) },
  { name: '<b>Cy', free: on({ mon: '12-16' }) },
];

describe('busy time', () => {
  test('lies over free time, and what remains is written out', async () => {
    const { at } = await show({ ...week, value: free, busy });
    const [block] = parts('busy', day('mon'));
    expect(block.getBoundingClientRect().top).toBeCloseTo(at('mon', 10).y, 0);
    expect(block.getBoundingClientRect().bottom).toBeCloseTo(at('mon', 11).y, 0);
    expect(parts('range')[0].textContent).toBe('9:00 AM10:00 AM1h11:00 AM1:00 PM2h');
    expect(day('mon').ariaLabel).toBe('Monday, March 2, 3 hours available');
  });

  test('does not get in the way of editing, which leaves other weeks alone', async () => {
    const { at, value } = await show({ ...week, value: free, busy });
    await mouse.drag(at('mon', 10.5), at('tue', 10.5));
    expect(value().size).toBe(free.size);
    expect(value().difference(free).spans()).toEqual([
      { from: new Date('2026-03-03T08:00Z'), to: new Date('2026-03-03T12:00Z') },
    ]);
  });
});

describe('people', () => {
  const roster = () => parts('person').map((person) => 'free' in person.dataset);

  test('make a heat map with counts, names and the time common to all', async () => {
    await show({ ...week, people });
    expect(parts('heat').map(({ dataset }) => dataset.count)).toEqual(['1', '2', '3', '2', '1']);
    expect(parts('heat')[1].textContent).toBe('2/3Ben, <b>Cy');
    const common = parts('heat').filter((heat) => 'common' in heat.dataset);
    expect(ends(common)).toEqual(['2026-03-02T13:00:00.000Z 2026-03-02T15:00:00.000Z']);
  });

  test('are listed for the time under the mouse, a finger or the cursor', async () => {
    const { at } = await show({ ...week, people, readOnly: true });
    await mouse.move(at('mon', 16.2));
    expect(roster()).toEqual([true, true, false]);
    expect(parts('person')[0].textContent).toContain('Mon 10:00 AM');
    await mouse.move({ x: 1, y: 1 });
    await touch.tap(at('mon', 11.7));
    await expect.poll(roster).toEqual([false, true, false]);
    grid().focus();
    await keyboard.press('ArrowDown');
    await expectSpoken('Monday, March 2, 12:00 PM, 2 of 3 free, Ben and <b>Cy');
    await keyboard.press('PageDown');
    await expectSpoken('Monday, March 2, 2:00 PM, Everyone is free');
  });

  test('can have weekly hours', async () => {
    const hours = ['9-12', '11-14'].map((mon, index) => ({ name: `${index}`, free: weeklyHours({ mon }) }));
    await show({ people: hours, firstDay: 'sun' });
    expect(ends(parts('heat'))).toEqual(['540 660', '660 720', '720 840']);
  });
});

describe('slots', () => {
  const pressed = () => parts('slot').findIndex((slot) => slot.ariaPressed === 'true');

  test('are picked by mouse and by touch', async () => {
    const onChooseSlot = vi.fn();
    await show({ ...week, value: free, slots: open, readOnly: true, onChooseSlot });
    expect(parts('slot')).toHaveLength(5);
    await mouse.click(pointIn(screen.getByRole('button', { name: 'Monday, March 2, 11:00 AM – 12:00 PM' })));
    expect(onChooseSlot.mock.lastCall[0]).toBe(open[1]);
    await touch.tap(pointIn(parts('slot')[3]));
    await expect.poll(pressed).toBe(3);
  });

  test('are one tab stop, with arrows between them', async () => {
    const onChooseSlot = vi.fn();
    const { container } = await show({ ...week, value: free, slots: open, readOnly: true, onChooseSlot });
    expect([...container.querySelectorAll('[tabindex="0"]')]).toEqual([parts('slot')[0]]);
    parts('slot')[0].focus();
    await keyboard.press('ArrowDown', 'ArrowRight', 'Enter');
    expect(onChooseSlot.mock.lastCall[0]).toBe(open[4]);
    await keyboard.press('Home', 'ArrowUp', 'Space');
    expect(onChooseSlot.mock.lastCall[0]).toBe(open[0]);
  });

  test('that overlap can each be hit', async () => {
    await show({ ...week, value: free, slots: slots(free, { duration: 60, step: 15 }), readOnly: true });
    expect(parts('slot')).toHaveLength(18);
    for (const slot of parts('slot')) {
      slot.scrollIntoView({ block: 'center' });
      expect(slot.offsetHeight).toBeGreaterThanOrEqual(24);
      expect(document.elementFromPoint(pointIn(slot).x, pointIn(slot).y)).toBe(slot);
    }
  });

  test('obey a parent that holds the pick, and let a drag through to the range below', async () => {
    const onChooseSlot = vi.fn();
    const { at, change } = await show({
      ...week,
      value: free,
      slots: open,
      chosenSlot: { ...open[2] },
      onChooseSlot,
    });
    await mouse.drag(at('wed', 10.5), at('thu', 10.5));
    expect(change().kind).toBe('move');
    expect(onChooseSlot).not.toHaveBeenCalled();
    await mouse.click(pointIn(parts('slot')[0]));
    expect([onChooseSlot.mock.calls.length, pressed()]).toEqual([1, 2]);
  });
});

describe.each([
  ['weekly', { defaultValue: weeklyHours({ mon: '9-17', sun: '22:00-06:00' }), name: 'hours' }],
  ['booking', { ...week, value: free, busy, slots: open, chosenSlot: open[1], readOnly: true }],
  ['meeting', { ...week, value: free, people, slots: open }],
  ['25-hour', { defaultWeek: '2025-11-02', timeZone: 'America/New_York', locale: 'he', dir: 'rtl' }],
])('a %s calendar', (_, props) => {
  test.each(['light', 'dark'])('passes axe in %s', async (theme) => {
    const { container } = await show(props, (calendar) => <div data-theme={theme}>{calendar}</div>);
    await expectAccessible(container);
  });

  test('hydrates', async () => {
    const { html } = await expectHydrates(<AvailabilityCalendar {...props} />);
    expect(html.match(/data-part="day"/g)).toHaveLength(7);
  });
});

test('takes a locale, labels, and the props of its root', async () => {
  const ref = createRef();
  const root = { ref, id: 'mine', className: 'wide', 'data-test': 'x', 'aria-label': 'Öffnungszeiten' };
  await show({
    ...root,
    defaultValue: weeklyHours({ mon: '18:00-24:00' }),
    locale: 'de',
    labels: { available: 'Offen', draw: 'Malen' },
  });
  expect(ref.current.matches('#mine.wide.rk[data-test="x"]')).toBe(true);
  expect(screen.getByRole('application', { name: 'Öffnungszeiten' })).toBe(grid());
  expect(parts('range')[0].ariaLabel).toBe('Offen, Montag, 18:00 – 24:00');
  expect(screen.getByRole('button', { name: 'Malen' })).toBeTruthy();
});
