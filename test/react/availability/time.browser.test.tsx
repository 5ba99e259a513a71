import { screen } from '@testing-library/react';
import { instants, RangeSet } from 'rangekit';
import { expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { keyboard, mouse } from '../../support/input.js';
import { day, ends, grid, parts, show } from './calendar.js';

const NEW_YORK = 'America/New_York';
const box = (element) => element.getBoundingClientRect();
const spansOf = (set) =>
  set.spans().map((span) => [span.from, span.to].map((end) => end.toISOString().slice(5, 16)).join(' '));
const between = (from, to) => RangeSet.from(instants, [{ from: new Date(from), to: new Date(to) }]);

test('a range keeps its time on the clock when it is carried over a change of clocks', async () => {
  const { value } = await show({
    defaultValue: between('2026-03-07T14:00Z', '2026-03-07T16:00Z'),
    week: '2026-03-08',
    timeZone: NEW_YORK,
  });
  grid().focus();
  await keyboard.press('Enter', 'ArrowRight', 'Enter');
  expect(spansOf(value())).toEqual(['03-08T13:00 03-08T15:00']);
});

test('visible hours that miss the change leave every column alike', async () => {
  await show({ week: '2025-11-02', timeZone: NEW_YORK, visibleHours: '08:00-18:00' });
  expect(new Set(parts('day').map((column) => `${box(column).top} ${box(column).height}`)).size).toBe(1);
  expect(ends([day('sun')])).toEqual(['2025-11-02T13:00:00.000Z 2025-11-02T23:00:00.000Z']);
});

test('a value without bounds is drawn, and erased from', async () => {
  const { at, value } = await show({ defaultValue: RangeSet.of(instants.all), week: '2026-03-02', tool: 'erase' });
  expect(parts('range')).toHaveLength(7);
  await mouse.drag(at('mon', 9), at('mon', 10));
  expect(spansOf(value().complement())).toEqual(['03-02T09:00 03-02T10:00']);
});

test('a drag across a skipped hour paints only what the clock shows', async () => {
  const { at, value } = await show({ week: '2026-03-08', timeZone: NEW_YORK });
  await mouse.drag(at('sat', 1.5), { x: at('sun', 0).x, y: at('sat', 4).y });
  expect(spansOf(value())).toEqual(['03-07T06:30 03-07T09:00', '03-08T06:30 03-08T08:00']);
});

test('a range that starts in a repeated hour keeps that start when its end is retyped', async () => {
  const defaultValue = between('2025-11-02T06:30Z', '2025-11-02T10:00Z');
  const { at, value } = await show({ defaultValue, week: '2025-11-02', timeZone: NEW_YORK });
  await mouse.click({ x: at('sun', 0).x, y: at('sat', 4).y });
  await userEvent.fill(screen.getByLabelText('End'), '6am');
  await keyboard.press('Enter');
  expect(spansOf(value())).toEqual(['11-02T06:30 11-02T11:00']);
});

test('a week with nothing to go by is the current one, with a line at the present', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2026-03-04T12:00Z') });
  onTestFinished(() => vi.useRealTimers());
  const { at } = await show({ defaultValue: RangeSet.from(instants), timeZone: NEW_YORK });
  expect(day('mon').dataset.date).toBe('2026-03-02');
  expect(box(parts('now', day('wed'))[0]).top).toBeCloseTo(at('wed', 7).y, 0);
});
