import { weeklyHours } from 'rangekit/calendar';
import { expect, test, vi } from 'vitest';
import { keyboard } from '../../support/input.js';
import { caption, day, ends, expectSpoken, grid, parts, show } from './calendar.js';

const split = weeklyHours({ mon: '09:00-12:00, 13:00-17:00', thu: '10:00-11:00' });
const morning = weeklyHours({ mon: '09:00-12:00' });

async function enter(props, wrap) {
  const calendar = await show({ controls: false, ...props }, wrap);
  grid().focus();
  return calendar;
}

test('the grid is one tab stop, and says where its cursor is', async () => {
  await show({ controls: false, defaultValue: split }, (calendar) => (
    <>
      <button>before</button>
      {calendar}
      <button>after</button>
    </>
  ));
  document.querySelector('button').focus();
  await keyboard.press('Tab');
  expect(document.activeElement).toBe(grid());
  expect(getComputedStyle(parts('cursor')[0]).opacity).toBe('1');
  await expectSpoken('Monday, 9:00 AM, Available 9:00 AM – 12:00 PM');
  await keyboard.press('Tab');
  expect(document.activeElement.textContent).toBe('after');
});

test('arrows, Home and End move the cursor within the visible hours', async () => {
  await enter({ visibleHours: '08:00-18:00', busy: weeklyHours({ tue: '17:00-19:00' }) });
  await keyboard.press('ArrowDown', 'ArrowRight');
  await expectSpoken('Tuesday, 9:30 AM, Not available');
  expect(parts('cursor', day('tue'))).toHaveLength(1);
  await keyboard.press('End', 'ArrowDown');
  await expectSpoken('Tuesday, 5:30 PM, Not available, Busy 5:00 PM – 7:00 PM');
  await keyboard.press('Home', 'ArrowUp', 'ArrowLeft', 'ArrowLeft');
  await expectSpoken('Monday, 8:00 AM, Not available');
});

test('left and right swap in a right-to-left page', async () => {
  await enter({ dir: 'rtl' });
  await keyboard.press('ArrowLeft');
  await expectSpoken('Tuesday, 9:00 AM, Not available');
});

test('Page keys and Control with arrows jump between ranges', async () => {
  await enter({ defaultValue: split });
  await keyboard.press('PageDown', 'Control+ArrowDown', 'PageDown');
  await expectSpoken('Thursday, 10:00 AM, Available 10:00 AM – 11:00 AM');
  await keyboard.press('PageUp');
  await expectSpoken('Monday, 1:00 PM, Available 1:00 PM – 5:00 PM');
});

test('Enter on empty space adds a step', async () => {
  const { hours } = await enter({ step: 15 });
  await keyboard.press('Enter');
  expect(hours()).toEqual({ mon: ['09:00-09:15'] });
  await expectSpoken('Created Monday, 9:00 AM – 9:15 AM');
});

test('Shift draws down and across days, and Enter adds it as one change', async () => {
  const { hours, onChange } = await enter();
  await keyboard.press(
    'Shift+ArrowRight',
    'Shift+ArrowDown',
    'Shift+ArrowRight',
    'Shift+ArrowRight',
    'Shift+ArrowLeft',
  );
  expect(caption()).toBe('Mon – Wed · 9:00 AM – 10:00 AM · 1h');
  await keyboard.press('Enter');
  expect(onChange).toHaveBeenCalledOnce();
  expect(hours()).toEqual({ mon: ['09:00-10:00'], tue: ['09:00-10:00'], wed: ['09:00-10:00'] });
});

test('drawing reaches midnight, and stays in its day', async () => {
  const { hours } = await enter();
  await keyboard.press('Shift+End', 'Shift+ArrowDown', 'Shift+ArrowRight', 'Enter');
  expect(hours()).toEqual({ mon: ['09:00-24:00'], tue: ['09:00-24:00'] });
});

test('Delete erases what was drawn', async () => {
  const { hours } = await enter({ defaultValue: weeklyHours({ mon: '9-17', tue: '9-17' }) });
  await keyboard.press('ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowRight', 'Delete');
  expect(hours()).toEqual({ mon: ['09:00-09:30', '10:00-17:00'], tue: ['09:00-09:30', '10:00-17:00'] });
});

test('a range is picked up, moved, resized at each end and dropped', async () => {
  const { hours, onChange } = await enter({ defaultValue: morning });
  await keyboard.press('Enter');
  await expectSpoken(
    'Picked up Monday, 9:00 AM – 12:00 PM. Arrows move it, with Shift its end, with Alt its start. Enter drops it.',
  );
  await keyboard.press('ArrowDown', 'ArrowRight', 'Shift+ArrowDown', 'Alt+ArrowUp', 'Alt+ArrowUp');
  await expectSpoken('Tuesday, 8:30 AM – 1:00 PM');
  await keyboard.press('Enter');
  expect(onChange).toHaveBeenCalledOnce();
  expect(hours()).toEqual({ tue: ['08:30-13:00'] });
});

test('a coming merge is spoken, and so is the merge', async () => {
  await enter({ defaultValue: split });
  await keyboard.press('Enter', 'Shift+ArrowDown', 'Shift+ArrowDown');
  await expectSpoken('Monday, 9:00 AM – 1:00 PM, merges with 1 range');
  await keyboard.press('Enter');
  await expectSpoken('Resized Monday, 9:00 AM – 1:00 PM, merged with 1 range');
});

test.each([
  ['mon', 'tue'],
  ['sun', 'mon'],
])('an end steps past midnight from %s to %s', async (name, next) => {
  const { hours } = await enter({ defaultValue: weeklyHours({ [name]: '22:00-23:30' }) });
  await keyboard.press('Enter', 'Shift+ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowDown', 'Enter');
  expect(hours()).toEqual({ [name]: ['22:00-01:00'] });
  expect(parts('range', day(next))).toHaveLength(1);
});

test('a night is carried by its morning', async () => {
  const { hours } = await enter({ defaultValue: weeklyHours({ sun: '22:00-06:00' }) });
  await keyboard.press('Enter', 'ArrowDown', 'ArrowRight', 'Enter');
  expect(hours()).toEqual({ mon: ['22:30-06:30'] });
});

test('Delete removes, S splits and F fills', async () => {
  const { hours } = await enter({ defaultValue: split });
  await keyboard.press('ArrowDown', 's');
  expect(hours().mon).toEqual(['09:00-09:30', '10:00-12:00', '13:00-17:00']);
  await keyboard.press('f');
  expect(hours().mon).toEqual(['09:00-12:00', '13:00-17:00']);
  await keyboard.press('Delete');
  expect(hours().mon).toEqual(['13:00-17:00']);
  await expectSpoken('Deleted Monday, 9:00 AM – 12:00 PM');
});

test.each(['Escape', 'Tab'])('%s gives up a range in hand', async (key) => {
  const onKeyDown = vi.fn();
  const { onChange } = await enter({ defaultValue: morning }, (calendar) => (
    <div onKeyDown={(event) => onKeyDown(event.key)}>
      {calendar}
      <button>after</button>
    </div>
  ));
  await keyboard.press('Enter', 'ArrowRight');
  expect(ends(parts('preview'))).toEqual(['1980 2160']);
  await keyboard.press(key);
  expect(parts('preview')).toEqual([]);
  expect(onChange).not.toHaveBeenCalled();
  expect(onKeyDown).not.toHaveBeenCalledWith('Escape');
  await expectSpoken('Cancelled');
});

test('F2 goes to the fields, which hold the range at the cursor', async () => {
  const { hours } = await enter({ defaultValue: split, controls: true });
  await keyboard.press('PageDown', 'F2', 'Control+a');
  await keyboard.type('2pm');
  await keyboard.press('Enter');
  expect(hours().mon).toEqual(['09:00-12:00', '14:00-17:00']);
});

test('a short calendar scrolls to keep the cursor in sight', async () => {
  const { container } = await enter({ style: { height: 240 } });
  for (const key of ['End', 'Home']) {
    await keyboard.press(key);
    const [cursor, frame, heads] = [parts('cursor')[0], container.firstChild, grid().previousSibling].map((element) =>
      element.getBoundingClientRect(),
    );
    expect(cursor.top).toBeGreaterThanOrEqual(heads.bottom - 1);
    expect(cursor.bottom).toBeLessThanOrEqual(frame.bottom + 1);
  }
});
