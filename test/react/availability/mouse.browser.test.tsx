import { screen } from '@testing-library/react';
import { integers, RangeSet, reals } from 'rangekit';
import { weeklyHours } from 'rangekit/calendar';
import { describe, expect, test, vi } from 'vitest';
import { frame, keyboard, mouse, pointIn } from '../../support/input.js';
import { caption, day, ends, expectSpoken, parts, show } from './calendar.js';

const split = weeklyHours({ mon: '09:00-12:00, 13:00-17:00' });
const morning = weeklyHours({ mon: '09:00-12:00' });

describe('painting', () => {
  test('starts empty, and a drag gives whole minutes', async () => {
    const { at, value, change, onChange } = await show();
    expect(parts('range')).toEqual([]);
    await mouse.drag(at('tue', 9), at('tue', 11.5));
    expect(onChange).toHaveBeenCalledOnce();
    expect(value()).toEqual(weeklyHours({ tue: '09:00-11:30' }));
    expect(change()).toMatchObject({ kind: 'create', range: { from: 1980, to: 2130 }, merged: [] });
    expect(ends(parts('range', day('tue')))).toEqual(['1980 2130']);
    await expectSpoken('Created Tuesday, 9:00 AM – 11:30 AM');
  });

  test('gives reals back for reals', async () => {
    const { at, value } = await show({ defaultValue: RangeSet.from(reals) });
    await mouse.drag(at('mon', 11), at('mon', 9));
    expect(value().domain).toBe(reals);
    expect(String(value())).toBe('{[540, 660)}');
  });

  test('across days is one change, with the same hours on each', async () => {
    const { at, hours, onChange } = await show();
    await mouse.down(at('thu', 12));
    await mouse.move(at('tue', 9));
    expect(ends(parts('preview'))).toEqual(['1980 2160', '3420 3600', '4860 5040']);
    expect(caption()).toBe('Tue – Thu · 9:00 AM – 12:00 PM · 3h');
    await mouse.up();
    expect(onChange).toHaveBeenCalledOnce();
    expect(hours()).toEqual({ tue: ['09:00-12:00'], wed: ['09:00-12:00'], thu: ['09:00-12:00'] });
  });

  test('goes from Sunday to Monday when the week starts on Sunday', async () => {
    const { at, hours } = await show({ firstDay: 'sun' });
    expect(parts('day')[0]).toBe(day('sun'));
    await mouse.drag(at('sun', 9), at('mon', 10));
    expect(hours()).toEqual({ mon: ['09:00-10:00'], sun: ['09:00-10:00'] });
  });

  test('shows a merge before it happens', async () => {
    const [onPreview, onPreviewEnd] = [vi.fn(), vi.fn()];
    const { at, hours, change, onChange } = await show({ defaultValue: split, onPreview, onPreviewEnd });
    await mouse.down(at('mon', 8));
    await mouse.move(at('mon', 14));
    expect(parts('range').map((range) => 'merging' in range.dataset)).toEqual([true, true]);
    expect(ends(parts('preview'))).toEqual(['480 1020']);
    expect(caption()).toBe('8:00 AM – 5:00 PM · 9h · merges with 2 ranges');
    expect(onPreview.mock.lastCall[0]).toEqual(weeklyHours({ mon: '08:00-17:00' }));
    expect(onChange).not.toHaveBeenCalled();
    await mouse.up();
    expect(hours()).toEqual({ mon: ['08:00-17:00'] });
    expect(change().merged).toHaveLength(2);
    expect(parts('range')[0].dataset.settled).toBe('merged');
    expect(onPreviewEnd).toHaveBeenCalledOnce();
    await expectSpoken('Created Monday, 8:00 AM – 2:00 PM, merged with 2 ranges');
  });

  test('does not start on the hour axis', async () => {
    const { at, onChange } = await show();
    await mouse.drag(pointIn(parts('axis')[0]), at('mon', 15));
    expect(onChange).not.toHaveBeenCalled();
  });

  test('keeps to the step and to the visible hours', async () => {
    const { at, hours } = await show({ step: 20, visibleHours: '08:00-18:00' });
    expect(ends([day('tue')])).toEqual(['1920 2520']);
    await mouse.drag(at('tue', 9.3), at('tue', 18.4));
    expect(hours()).toEqual({ tue: ['09:20-18:00'] });
  });

  test('meets the end of a meeting that is off the step', async () => {
    const { at, hours } = await show({ visibleHours: '08:00-18:00', busy: weeklyHours({ mon: '09:00-10:50' }) });
    await mouse.drag(at('mon', 10.8), at('mon', 12));
    expect(hours()).toEqual({ mon: ['10:50-12:00'] });
  });
});

describe('erasing', () => {
  test('with the tool splits ranges on several days', async () => {
    const onToolChange = vi.fn();
    const { at, hours } = await show({ defaultValue: weeklyHours({ mon: '9-17', tue: '9-17' }), onToolChange });
    await mouse.click(pointIn(screen.getByRole('button', { name: 'Erase' })));
    expect(onToolChange).toHaveBeenCalledExactlyOnceWith('erase');
    await mouse.down(at('mon', 12));
    await mouse.move(at('tue', 13));
    expect(parts('preview').map(({ dataset }) => dataset.kind)).toEqual(['erase', 'erase']);
    expect(caption()).toContain('splits 2 ranges');
    await mouse.up();
    expect(hours()).toEqual({ mon: ['09:00-12:00', '13:00-17:00'], tue: ['09:00-12:00', '13:00-17:00'] });
  });

  test('with Alt needs no tool', async () => {
    const { at, hours } = await show({ defaultValue: morning });
    await keyboard.down('Alt');
    await mouse.drag(at('mon', 11), at('mon', 14));
    await keyboard.up('Alt');
    expect(hours()).toEqual({ mon: ['09:00-11:00'] });
  });
});

describe('moving and resizing', () => {
  test('a click selects, and changes nothing', async () => {
    const { at, onChange } = await show({ defaultValue: split });
    const selected = () => ends(parts('range').filter((range) => 'selected' in range.dataset));
    await mouse.click(at('mon', 14));
    expect(selected()).toEqual(['780 1020']);
    await mouse.click(at('wed', 14));
    expect(selected()).toEqual([]);
    expect(onChange).not.toHaveBeenCalled();
  });

  test('a range moves to another day and time', async () => {
    const { at, hours, change } = await show({ defaultValue: morning });
    await mouse.down(at('mon', 10));
    await mouse.move(at('wed', 12));
    expect(parts('range')[0].dataset.dragging).toBe('');
    await mouse.up();
    expect(hours()).toEqual({ wed: ['11:00-14:00'] });
    expect(change()).toMatchObject({ kind: 'move', previous: { range: { from: 540, to: 720 } } });
  });

  test('a range stops at the edge of the visible hours', async () => {
    const { at, hours } = await show({ defaultValue: morning, visibleHours: '08:00-18:00' });
    await mouse.drag(at('mon', 9.5), at('tue', 17.8));
    expect(hours()).toEqual({ tue: ['15:00-18:00'] });
    await mouse.drag(at('tue', 17.5), at('wed', 8.2));
    expect(hours()).toEqual({ wed: ['08:00-11:00'] });
  });

  test('a night that wraps from Sunday to Monday moves as one', async () => {
    const { at, hours } = await show({ defaultValue: weeklyHours({ sun: '22:00-06:00' }) });
    expect(ends(parts('range'))).toEqual(['0 360', '9960 10080']);
    await mouse.drag(at('mon', 3), at('wed', 4));
    expect(hours()).toEqual({ tue: ['23:00-07:00'] });
  });

  test('a closed range of reals with odd ends leaves nothing behind', async () => {
    const defaultValue = RangeSet.of(reals.closed(540 + 1 / 3, 720.1));
    const { at, value } = await show({ defaultValue, firstDay: 'sun' });
    await mouse.drag(at('mon', 10), at('wed', 10));
    expect(value().count).toBe(1);
    expect(value().hull.lower).toBe(3420);
  });

  test('each end resizes, and stays in its column', async () => {
    const { at, hours, change } = await show({ defaultValue: morning });
    await mouse.drag(pointIn(parts('handle')[1], 0.2), at('tue', 15));
    expect(hours()).toEqual({ mon: ['09:00-15:00'] });
    await mouse.drag(pointIn(parts('handle')[0], 0.2), at('mon', 20));
    expect(hours()).toEqual({ mon: ['14:30-15:00'] });
    expect(change().kind).toBe('resize');
  });

  test('a read-only calendar is not edited', async () => {
    const { at, onChange } = await show({ defaultValue: morning, readOnly: true });
    await mouse.drag(at('mon', 10), at('tue', 12));
    await mouse.drag(at('wed', 10), at('wed', 12));
    await keyboard.press('Enter', 'PageDown', 'Delete');
    expect(onChange).not.toHaveBeenCalled();
    expect(parts('handle')).toEqual([]);
  });

  test('a parent may refuse a change', async () => {
    const { at, onChange } = await show({ value: morning });
    await mouse.drag(at('mon', 10), at('tue', 10));
    expect(onChange).toHaveBeenCalledOnce();
    expect(ends(parts('range'))).toEqual(['540 720']);
    await expectSpoken('');
  });
});

describe('awkward cases', () => {
  test.each([{ transform: 'scale(0.7)', transformOrigin: '30% 0' }, { zoom: 1.25 }, {}])(
    'a drag in a scrolled container with %o lands under the pointer',
    async (style) => {
      const { at, hours, container } = await show({}, (calendar) => (
        <div style={{ height: 420, width: 800, overflow: 'auto', ...style }}>{calendar}</div>
      ));
      container.firstChild.scrollTop = 200;
      await mouse.drag(at('wed', 10), at('thu', 14));
      expect(hours()).toEqual({ wed: ['10:00-14:00'], thu: ['10:00-14:00'] });
    },
  );

  test('a drag in a right-to-left page follows the pointer', async () => {
    const { at, hours } = await show({ defaultValue: morning }, (calendar) => <div dir="rtl">{calendar}</div>);
    expect(at('mon', 10).x).toBeGreaterThan(at('wed', 10).x);
    await mouse.drag(at('mon', 10), at('wed', 10));
    expect(hours()).toEqual({ wed: ['09:00-12:00'] });
  });

  test('resizing a range whose other end is out of sight moves only the dragged end', async () => {
    const { at, hours } = await show({
      defaultValue: weeklyHours({ sun: '21:10-10:00' }),
      visibleHours: '08:00-18:00',
    });
    expect(parts('handle')).toHaveLength(1);
    await mouse.drag(pointIn(parts('handle')[0]), at('mon', 12));
    expect(hours()).toEqual({ sun: ['21:10-12:00'] });
  });

  test('a release outside the window commits', async () => {
    const { at, hours } = await show();
    await mouse.down(at('sat', 20));
    await mouse.move({ x: innerWidth + 40, y: innerHeight + 40 });
    await mouse.up();
    expect(hours()).toEqual({ sat: ['20:00-24:00'], sun: ['20:00-24:00'] });
  });

  test('Escape restores, with no change', async () => {
    const { at, onChange } = await show({ defaultValue: morning });
    await mouse.down(at('mon', 10));
    await mouse.move(at('tue', 14));
    expect(parts('preview')).toHaveLength(1);
    await keyboard.press('Escape');
    expect(parts('preview')).toEqual([]);
    await mouse.up();
    expect(onChange).not.toHaveBeenCalled();
    await expectSpoken('Cancelled');
  });

  test('a neighbour that a range passes over is untouched', async () => {
    const { at, hours } = await show({ defaultValue: weeklyHours({ mon: '06:00-08:00, 10:00-11:00' }) });
    await mouse.down(at('mon', 7));
    await mouse.move(at('mon', 10.5));
    expect(parts('range')[1].dataset.merging).toBe('');
    await mouse.move(at('mon', 15));
    await mouse.up();
    expect(hours()).toEqual({ mon: ['10:00-11:00', '14:00-16:00'] });
  });

  test('a value that arrives mid-drag is the one that is edited', async () => {
    const { at, hours, update } = await show({ value: morning });
    await mouse.down(at('mon', 10));
    await mouse.move(at('tue', 10));
    await update({ value: morning.union(weeklyHours({ mon: '06:00-07:00', fri: '9-17' })) });
    await mouse.move(at('wed', 10));
    await mouse.up();
    expect(hours()).toEqual({ mon: ['06:00-07:00'], wed: ['09:00-12:00'], fri: ['09:00-17:00'] });
  });

  test('a change of week mid-drag gives the drag up', async () => {
    const { at, onChange, update } = await show({ week: '2026-03-02' });
    await mouse.down(at('mon', 10));
    await mouse.move(at('mon', 12));
    await update({ week: '2026-03-09' });
    await mouse.up();
    expect(onChange).not.toHaveBeenCalled();
  });

  test('a short calendar opens at its first range, and scrolls under a drag at its edge', async () => {
    const defaultValue = RangeSet.from(integers, [{ from: 840, to: 900 }]);
    const { at, hours, container } = await show({ defaultValue, style: { height: 260 } });
    const { bottom } = container.firstChild.getBoundingClientRect();
    expect(at('tue', 16).y).toBeLessThan(bottom);
    await mouse.down(at('tue', 15));
    await mouse.move({ x: at('tue', 15).x, y: bottom + 30 });
    await expect.poll(() => ends(parts('preview')), { timeout: 10_000 }).toEqual(['2340 2880']);
    await frame();
    await mouse.up();
    expect(hours().tue).toEqual(['15:00-24:00']);
  });
});
