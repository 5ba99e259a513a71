import { instants, RangeSet, reals } from 'rangekit';
import { describe, expect, it } from 'vitest';
import { keyboard, mouse, pointIn } from '../../support/input.js';
import { lanes, mount } from './harness.js';

const two = lanes({ a: '10-20 30-40 50-60', b: '70-80' });
const times = (count, key) => Array(count).fill(key);
const withButtons = (timeline) => (
  <>
    <button>before</button>
    {timeline}
    <button>after</button>
  </>
);

async function focused(value = two, props = {}) {
  const t = await mount(value, { step: 5, ...props }, withButtons);
  t.getByText('before').focus();
  await keyboard.press('Tab');
  return t;
}

it('is one tab stop, with F2 into the controls and Escape out', async () => {
  const t = await focused();
  expect(document.activeElement).toBe(t.surface());
  await keyboard.press('F2', 'Tab');
  expect(document.activeElement).toBe(t.getByRole('textbox', { name: 'End' }));
  await keyboard.press('Escape', 'Shift+Tab');
  expect(document.activeElement).toBe(t.getByText('before'));
  await keyboard.press('Tab', 'Tab');
  expect(document.activeElement).toBe(t.getByText('after'));
});

it('reaches every range and gap, and says what is there', async () => {
  const t = await focused();
  const heard = [];
  for (const key of [
    'PageDown',
    'ArrowRight',
    'ArrowRight',
    'Control+ArrowRight',
    'End',
    'PageUp',
    'Home',
    'ArrowDown',
    'PageDown',
  ]) {
    await keyboard.press(key);
    heard.push(t.spoken());
    if (heard.length === 3) expect(getComputedStyle(t.all('gap')[0], '::after').content).toBe('"10"');
  }
  expect(heard).toEqual([
    'a, 10, in 10 – 20, range 1 of 3',
    'a, 15, in 10 – 20, range 1 of 3',
    'a, 20, in a gap of 10',
    'a, 30, in 30 – 40, range 2 of 3',
    'a, 50, in 50 – 60, range 3 of 3',
    'a, 30, in 30 – 40, range 2 of 3',
    'a, 10, in 10 – 20, range 1 of 3',
    'b, 10',
    'b, 70, in 70 – 80, range 1 of 1',
  ]);
});

it('creates, with a preview of the merge', async () => {
  const t = await focused();
  await keyboard.press(...times(6, 'Shift+ArrowRight'));
  expect([t.shown('preview'), t.shown('range', '[data-merging]'), t.onChange.mock.calls]).toEqual([
    '0-40',
    '10-20 30-40',
    [],
  ]);
  expect(t.spoken()).toBe('0 – 40, 40 long, merges with 2 ranges');
  await keyboard.press('Enter');
  await expect.poll(t.spoken).toBe('Created a, 0 – 40, merged with 2 ranges');
  await keyboard.press('ArrowDown', 'Enter');
  expect(t.rows()).toEqual(['0-40 50-60', '0-5 70-80']);
});

it('moves across a neighbour and into another lane, as one change', async () => {
  const t = await focused();
  await keyboard.press('PageDown', 'Enter', ...times(14, 'ArrowRight'), 'ArrowDown', 'Enter');
  expect([t.rows(), t.onChange.mock.calls.length, t.change().kind]).toEqual([['30-40 50-60', '70-90'], 1, 'move']);
});

it('resizes either end', async () => {
  const t = await focused();
  await keyboard.press('PageDown', 'Enter', 'Shift+ArrowRight', 'Enter', 'Enter', 'Alt+ArrowLeft', 'Enter');
  expect([t.rows()[0], t.change().kind]).toEqual(['5-25 30-40 50-60', 'resize']);
});

it('splits, fills, erases and deletes', async () => {
  const t = await focused(lanes({ a: '10-40 50-60' }));
  const seen = [];
  for (const keys of [
    ['PageDown', 's'],
    ['f'],
    ['ArrowLeft', 'Shift+ArrowRight', 'Shift+ArrowRight', 'Delete'],
    ['End', 'Delete'],
  ]) {
    await keyboard.press(...keys);
    seen.push(`${t.change().kind} ${t.rows()}`);
  }
  expect(seen).toEqual([
    'erase 10-25 30-40 50-60',
    'fill 10-40 50-60',
    'erase 10-20 30-40 50-60',
    'delete 10-20 30-40',
  ]);
});

it.each([['Escape'], ['Tab']])('puts a range back on %s', async (key) => {
  const t = await focused();
  await keyboard.press('PageDown', 'Enter', 'ArrowRight', key);
  expect([t.shown('preview'), t.onChange.mock.calls]).toEqual(['', []]);
});

it('follows the direction of the page, stays in bounds, and brings the cursor into view', async () => {
  const t = await focused(lanes({ a: '10-20 500-510' }), { dir: 'rtl', bounds: { from: 0, to: 520 } });
  await keyboard.press(
    'ArrowRight',
    'Shift+ArrowLeft',
    'Enter',
    'PageDown',
    'PageDown',
    'Enter',
    ...times(4, 'ArrowLeft'),
    'Enter',
  );
  expect([t.state.value.getRange('a'), t.rows()]).toEqual([
    [
      [0, 4],
      [10, 19],
      [510, 519],
    ],
    ['510-520'],
  ]);
});

it('zooms, pans and fits', async () => {
  const t = await focused(two, { bounds: { from: 0, to: 100 } });
  const heard = [];
  for (const key of ['+', '.', ',', '-', '+', '0']) {
    await keyboard.press(key);
    heard.push(t.spoken().replace('Showing ', ''));
  }
  expect(heard).toEqual(['0 – 50', '25 – 75', '0 – 50', '0 – 100', '0 – 50', '0 – 100']);
});

it('opens and closes ends', async () => {
  const t = await focused(RangeSet.parse(reals, '[10, 20)'));
  await keyboard.press('PageDown', '[', ']');
  expect(`${t.state.value}`).toBe('{(10, 20]}');
});

describe('the fields', () => {
  async function type(t, name, text) {
    await mouse.click(pointIn(t.getByRole('textbox', { name })), { clickCount: 3 });
    await keyboard.type(text);
  }

  it('add a range to a chosen lane, and change a selected one', async () => {
    const t = await mount(two);
    t.getByRole('combobox', { name: 'Lane' }).focus();
    await keyboard.press('b');
    await type(t, 'Start', '62');
    await type(t, 'End', '70');
    await mouse.click(pointIn(t.getByRole('button', { name: 'Add' })));
    await mouse.click(t.at(15));
    await type(t, 'End', '27');
    await keyboard.press('Enter');
    expect(t.rows()).toEqual(['10-27 30-40 50-60', '62-80']);
  });

  it.each([
    ['soon', 'Cannot read “soon”. Write it like 10.'],
    ['12.5', 'Cannot read “12.5”. Write it like 10.'],
    ['10', 'The end must come after the start.'],
    ['101', 'Stay within 0 – 100.'],
    ['∞', 'Stay within 0 – 100.'],
  ])('refuse the end %s, keep the typing, and submit no form', async (text, message) => {
    let submitted = false;
    const onSubmit = (event) => [event.preventDefault(), (submitted = true)];
    const t = await mount(two, { bounds: { from: 0, to: 100 } }, (timeline) => (
      <form onSubmit={onSubmit}>
        {timeline}
        <button>Go</button>
      </form>
    ));
    await mouse.click(t.at(15));
    await type(t, 'End', text);
    await keyboard.press('Enter');
    expect([t.getByRole('alert').textContent, document.activeElement.value, t.onChange.mock.calls, submitted]).toEqual([
      message,
      text,
      [],
      false,
    ]);
  });
});

it('chooses nothing by focus alone, and lets go on Escape', async () => {
  const t = await focused(lanes({ a: '0-20' }));
  expect([t.shown('range', '[data-selected]'), t.queryByText('Apply')]).toEqual(['', null]);
  await keyboard.press('ArrowRight');
  expect(t.shown('range', '[data-selected]')).toBe('0-20');
  await keyboard.press('Escape');
  expect([t.shown('range', '[data-selected]'), t.onChoose.mock.lastCall]).toEqual(['', [null]]);
});

it('keeps ranges in their lanes with lockLanes, by key and by pointer', async () => {
  const t = await focused(two, { lockLanes: true });
  await keyboard.press('PageDown', 'Enter', 'ArrowDown', 'ArrowLeft', 'Enter');
  await mouse.drag(t.at(55), t.at(85, 1));
  expect(t.rows()).toEqual(['5-15 30-40 80-90', '70-80']);
});

const day = { from: new Date('2027-03-28T01:00Z'), to: new Date('2027-03-28T12:00Z') };

it.each([
  [reals, { locale: 'de' }, '2,5', '1.000,25', '{[2.5, 1000.25)}'],
  [reals, { locale: 'de' }, '2.5', '3', '{[2.5, 3)}'],
  [reals, { locale: 'en' }, '1', '6,000', '{[1, 6000)}'],
  [reals, { locale: 'en' }, '1', '6,5', '{}'],
  [
    instants,
    { defaultView: day },
    '2027-03-29 6:00 AM',
    '9pm',
    '{[2027-03-29T06:00:00.000Z, 2027-03-29T21:00:00.000Z)}',
  ],
])('the fields read %s with %j as people type: %s to %s', async (domain, props, start, end, expected) => {
  const t = await mount(RangeSet.empty(domain), props);
  t.surface().focus();
  await keyboard.press('F2', 'Control+a');
  await keyboard.type(start);
  await keyboard.press('Tab');
  await keyboard.type(end);
  await keyboard.press('Enter');
  expect(`${t.state.value}`).toBe(expected);
});

it('goes on from the step that a click fell in', async () => {
  const t = await mount(RangeSet.empty(reals), { step: 5 });
  await mouse.click(t.at(23.3));
  await keyboard.press('Enter');
  expect(`${t.state.value}`).toBe('{[20, 25)}');
});
