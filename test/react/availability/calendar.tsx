// Renders a calendar, and finds places in it as a person would: by day and by the time down the column.
import { render } from '@testing-library/react';
import { hoursByDay } from 'rangekit/calendar';
import { AvailabilityCalendar } from 'rangekit/react';
import { StrictMode } from 'react';
import { expect, vi } from 'vitest';
import { frame, pointIn } from '../../support/input.js';

export const parts = (name, within = document) => [...within.querySelectorAll(`[data-part="${name}"]`)];
export const day = (name) => document.querySelector(`[data-part="day"][data-day="${name}"]`);
export const grid = () => parts('grid')[0];
export const ends = (elements) => elements.map(({ dataset }) => `${dataset.from} ${dataset.to}`);
export const caption = () => document.querySelector('.rk-caption')?.textContent;
export const expectSpoken = (text) =>
  expect.poll(() => document.querySelector('.rk [role="status"]').textContent).toBe(text);

export async function show(props = {}, wrap = (calendar) => calendar) {
  const onChange = vi.fn();
  const element = (more) => (
    <StrictMode>{wrap(<AvailabilityCalendar onChange={onChange} {...props} {...more} />)}</StrictMode>
  );
  const { rerender, container } = render(element());
  await frame();
  const [first, last] = (props.visibleHours ?? '00-24').split('-').map((time) => parseInt(time));
  const value = () => onChange.mock.lastCall?.[0];
  return {
    container,
    onChange,
    value,
    change: () => onChange.mock.lastCall?.[1],
    hours: () => value() && hoursByDay(value()),
    /** The point at an hour, such as 9.5, in a day of the usual length. */
    at: (name, hour) => pointIn(day(name), 0.7, (hour - first) / (last - first)),
    async update(more) {
      rerender(element(more));
      await frame();
    },
  };
}
