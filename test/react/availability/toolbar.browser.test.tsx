import { screen } from '@testing-library/react';
import { instants, RangeSet } from 'rangekit';
import { weeklyHours } from 'rangekit/calendar';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { expectAccessible } from '../../support/checks.js';
import { frame, keyboard, mouse, pointIn } from '../../support/input.js';
import { expectSpoken, parts, show } from './calendar.js';

const morning = weeklyHours({ mon: '09:00-12:00' });
const click = (name, role = 'button') => mouse.click(pointIn(screen.getByRole(role, { name })));
const fields = () => ['Start', 'End'].map((name) => screen.getByLabelText(name).value);

async function type(start, end) {
  await userEvent.fill(screen.getByLabelText('Start'), start);
  await userEvent.fill(screen.getByLabelText('End'), end);
  await keyboard.press('Enter');
}

describe('the fields', () => {
  test.each([
    ['9', '5pm', '09:00-17:00'],
    ['09.10', '1745', '09:10-17:45'],
    ['10pm', '6am', '22:00-06:00'],
    ['18:00', '24:00', '18:00-24:00'],
    ['12:00 AM', '12:00 AM', '00:00-24:00'],
  ])('add %s to %s', async (start, end, expected) => {
    const { hours } = await show();
    await userEvent.selectOptions(screen.getByLabelText('Day'), 'Sun');
    await type(start, end);
    expect(hours()).toEqual({ sun: [expected] });
  });

  test.each([
    ['soon', '17:00', 'Start', '“soon” is not a time'],
    ['09:00', '', 'End', 'Type a time'],
    ['9', '5', 'End', 'add am or pm'],
    ['09:00', '09:00', 'End', 'End after the start'],
    ['19:00', '20:00', 'Start', 'does not show those hours'],
  ])('refuse %j to %j, and keep what was typed', async (start, end, field, message) => {
    const { onChange } = await show({ visibleHours: '08:00-18:00' });
    await type(start, end);
    expect(screen.getByRole('alert').textContent).toContain(message);
    expect(screen.getByLabelText(field).getAttribute('aria-invalid')).toBe('true');
    expect(fields()).toEqual([start, end]);
    expect(onChange).not.toHaveBeenCalled();
  });

  test('change, move and delete the selected range', async () => {
    const { at, hours, change } = await show({ defaultValue: morning });
    await mouse.click(at('mon', 10));
    expect(fields()).toEqual(['9:00 AM', '12:00 PM']);
    await type('9:00 AM', '2pm');
    expect([change().kind, hours()]).toEqual(['resize', { mon: ['09:00-14:00'] }]);
    await userEvent.selectOptions(screen.getByLabelText('Day'), 'Fri');
    await click('Apply');
    expect([change().kind, hours()]).toEqual(['move', { fri: ['09:00-14:00'] }]);
    await click('Delete');
    expect(hours()).toEqual({});
  });

  test('change a night that wraps, from its morning', async () => {
    const { at, hours } = await show({ defaultValue: weeklyHours({ sun: '22:00-06:00' }), hour12: false });
    await mouse.click(at('mon', 3));
    expect(fields()).toEqual(['22:00', '06:00']);
    await type('22:00', '07:00');
    expect(hours()).toEqual({ sun: ['22:00-07:00'] });
  });

  test('take a long range a day at a time', async () => {
    const whole = '00:00-24:00';
    const { at, hours } = await show({ defaultValue: weeklyHours({ mon: whole, tue: whole, wed: whole }) });
    await mouse.click(at('tue', 3));
    await type('09:00', '17:00');
    expect(hours()).toEqual({ mon: [whole], tue: ['09:00-17:00'], wed: [whole] });
  });

  test.each(['ja', 'ar-EG', 'fi', 'ko', 'fr-CA'])('read back what they show in %s', async (locale) => {
    const { at, hours } = await show({ locale });
    await mouse.click(at('tue', 14.2));
    await click('Add');
    expect(hours()).toEqual({ tue: ['14:00-15:00'] });
  });
});

describe('copying a day', () => {
  test('replaces the hours of the ticked days, in one change', async () => {
    const defaultValue = weeklyHours({ mon: '09:00-12:00, 22:00-02:00', wed: '14:00-15:00', fri: '10:00-11:00' });
    const { hours, change, onChange, container } = await show({ defaultValue });
    await click('Copy day');
    await click('Wednesday', 'checkbox');
    await click('Sunday', 'checkbox');
    await expectAccessible(container);
    await click('Copy');
    const copy = ['09:00-12:00', '22:00-02:00'];
    expect(hours()).toEqual({ mon: copy, wed: copy, fri: ['10:00-11:00'], sun: copy });
    expect(change().kind).toBe('copy');
    expect(onChange).toHaveBeenCalledOnce();
  });

  test('works by keyboard, and gives the focus back', async () => {
    const { hours } = await show({ defaultValue: morning });
    const button = screen.getByRole('button', { name: 'Copy day' });
    button.focus();
    await keyboard.press('Enter', 'Escape');
    expect([screen.queryByRole('dialog'), document.activeElement]).toEqual([null, button]);
    await keyboard.press('Enter', 'Tab', 'Space', 'Enter');
    expect(hours()).toEqual({ mon: ['09:00-12:00'], tue: ['09:00-12:00'] });
    expect(document.activeElement).toBe(button);
    await expectSpoken('Copied Tuesday, 9:00 AM – 12:00 PM');
  });

  test('reaches all days with one box, and closes at a press elsewhere', async () => {
    const { at, value } = await show({ defaultValue: morning });
    await click('Copy day');
    await mouse.click(at('sun', 20));
    expect(screen.queryByRole('dialog')).toBeNull();
    await mouse.click(at('mon', 10));
    await click('Copy day');
    await click('All days', 'checkbox');
    await click('Copy');
    expect(value().size).toBe(7 * 180);
  });
});

describe('the week', () => {
  test('turns by its buttons', async () => {
    const onWeekChange = vi.fn();
    await show({ defaultWeek: '2026-03-04', firstDay: 'sun', onWeekChange });
    await click('Next week');
    expect(onWeekChange).toHaveBeenCalledExactlyOnceWith('2026-03-08');
    expect(parts('day')[0].dataset.date).toBe('2026-03-08');
    expect(screen.getByText('Mar 8 – 14, 2026')).toBeTruthy();
    await click('Today');
    expect(parts('day').filter((day) => 'today' in day.dataset)).toHaveLength(1);
  });

  test('has no buttons where it cannot change', async () => {
    await show({ week: '2026-03-04' });
    expect(screen.queryByRole('button', { name: 'Next week' })).toBeNull();
  });
});

describe('in a form', () => {
  test('it submits its value alone, and resets', async () => {
    const onSubmit = vi.fn((event) => event.preventDefault());
    const { container } = await show({ name: 'hours', defaultValue: morning }, (calendar) => (
      <form onSubmit={onSubmit}>
        {calendar}
        <button>Save</button>
      </form>
    ));
    const form = container.firstChild;
    const submitted = () => [...new FormData(form)].map(([name, text]) => [name, RangeSet.fromJSON(JSON.parse(text))]);
    await type('14:00', '15:00');
    expect(onSubmit).not.toHaveBeenCalled();
    expect(submitted()).toEqual([['hours', weeklyHours({ mon: '09:00-12:00, 14:00-15:00' })]]);
    form.reset();
    await frame();
    expect(submitted()).toEqual([['hours', morning]]);
  });

  test('it submits the picked slot for as long as that is on offer', async () => {
    const slots = [{ from: new Date('2026-03-02T09:00Z'), to: new Date('2026-03-02T10:00Z') }];
    const props = { value: RangeSet.from(instants), week: '2026-03-02', slots, slotName: 'slot' };
    const { container, update } = await show(props, (calendar) => <form>{calendar}</form>);
    const submitted = () => new FormData(container.firstChild).get('slot');
    expect(submitted()).toBe('');
    await mouse.click(pointIn(parts('slot')[0]));
    expect(submitted()).toBe('2026-03-02T09:00:00.000Z/2026-03-02T10:00:00.000Z');
    await update({ slots: [] });
    expect(submitted()).toBe('');
  });
});
