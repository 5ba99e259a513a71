import { screen } from '@testing-library/react';
import { weeklyHours } from 'rangekit/calendar';
import { expect, test } from 'vitest';
import { pointIn, touch } from '../../support/input.js';
import { parts, show } from './calendar.js';

const morning = weeklyHours({ mon: '09:00-12:00' });
const phone = (calendar) => <div style={{ width: 375, paddingBottom: 1000 }}>{calendar}</div>;

test.each([
  ['empty space', 'wed'],
  ['a range', 'mon'],
])('a swipe from %s scrolls, and edits nothing', async (_, name) => {
  const { at, onChange } = await show({ defaultValue: morning }, phone);
  await touch.swipe(at(name, 11), at(name, 3));
  await expect.poll(() => scrollY).toBeGreaterThan(50);
  expect(onChange).not.toHaveBeenCalled();
  // The fling must end before the next test measures anything.
  await touch.down({ x: 600, y: 300 });
  await touch.up();
});

test('press and hold paints across days, and the page stays still', async () => {
  const { at, hours } = await show({}, phone);
  await touch.holdAndDrag(at('tue', 14), at('wed', 9));
  expect(hours()).toEqual({ tue: ['09:00-14:00'], wed: ['09:00-14:00'] });
  expect(scrollY).toBe(0);
});

test('press and hold moves a range, and changes nothing if it goes nowhere', async () => {
  const { at, hours, onChange } = await show({ defaultValue: weeklyHours({ mon: '09:10-12:10' }) }, phone);
  await touch.hold(at('mon', 10));
  await touch.up();
  expect(onChange).not.toHaveBeenCalled();
  await touch.holdAndDrag(at('mon', 10), at('fri', 8));
  expect(hours()).toEqual({ fri: ['07:00-10:00'] });
});

test('press and hold erases with the tool', async () => {
  const { at, hours } = await show({ defaultValue: morning, defaultTool: 'erase' }, phone);
  await touch.holdAndDrag(at('mon', 10), at('mon', 11));
  expect(hours()).toEqual({ mon: ['09:00-10:00', '11:00-12:00'] });
});

test('a tap selects a range, whose knob then drags at once, and whose bin deletes it', async () => {
  const { at, hours } = await show({ defaultValue: morning }, phone);
  await touch.tap(at('mon', 10));
  await expect.poll(() => parts('range')[0].dataset.selected).toBe('');
  await touch.swipe(pointIn(parts('handle')[1]), at('mon', 16));
  expect(hours()).toEqual({ mon: ['09:00-16:00'] });
  await touch.tap(pointIn(screen.getByRole('button', { name: 'Delete' })));
  await expect.poll(hours).toEqual({});
});

test('pointercancel restores, with no change', async () => {
  const { at, onChange } = await show({ defaultValue: morning }, phone);
  await touch.hold(at('mon', 10));
  await touch.move(at('tue', 12));
  expect(parts('preview')).toHaveLength(1);
  await touch.cancel();
  expect(parts('preview')).toEqual([]);
  expect(onChange).not.toHaveBeenCalled();
});

test('all seven days and every control fit in 375 pixels', async () => {
  const { container } = await show({ defaultWeek: '2025-11-02', timeZone: 'America/New_York' }, phone);
  const frame = container.firstChild.getBoundingClientRect();
  for (const element of [...parts('day'), ...container.querySelectorAll('button, input, select')]) {
    const box = element.getBoundingClientRect();
    expect(box.right).toBeLessThanOrEqual(frame.right);
    expect(box.width).toBeGreaterThanOrEqual(element.dataset.part ? 44 : 24);
  }
});
