import { integers, RangeMap, RangeSet, reals } from 'rangekit';
import { describe, expect, it } from 'vitest';
import { frame, keyboard, mouse, pointIn, devtools, touch } from '../../support/input.js';
import { lanes, mount } from './harness.js';

const two = lanes({ a: '10-20 30-40 50-60', b: '70-80' });

const sendPen = async (type, { x, y }) => {
  await devtools('Input.dispatchMouseEvent', {
    type,
    x,
    y,
    pointerType: 'pen',
    button: 'left',
    buttons: type === 'mouseReleased' ? 0 : 1,
    clickCount: 1,
  });
  await frame();
};
let penAt;
const pen = {
  press: (point) => sendPen('mousePressed', (penAt = point)),
  move: (point) => sendPen('mouseMoved', (penAt = point)),
  release: () => sendPen('mouseReleased', penAt),
};

describe.each([
  ['mouse', { press: mouse.down, move: mouse.move, release: mouse.up, tap: mouse.click }],
  ['touch', { press: touch.hold, move: touch.move, release: touch.up, tap: touch.tap }],
  ['pen', { ...pen, tap: (point) => pen.press(point).then(pen.release) }],
])('by %s', (_name, { press, move, release, tap }) => {
  async function drag(from, to) {
    await press(from);
    await move(to);
    await release();
  }

  it('creates a range, showing first what it will merge with', async () => {
    const t = await mount(two);
    await press(t.at(45));
    await move(t.at(20));
    expect([t.shown('preview'), t.shown('range', '[data-merging]')]).toEqual(['10-45', '10-20 30-40']);
    expect(t.all('caption')[0].textContent).toBe('10 – 4535 longmerges with 2 ranges');
    expect(t.onChange).not.toHaveBeenCalled();
    expect(t.onPreview.mock.lastCall[0].getRange('a')).toEqual([
      [10, 44],
      [50, 59],
    ]);
    await release();
    expect([t.rows(), t.shown('preview'), t.shown('range', '[data-settled=merged]')]).toEqual([
      ['10-45 50-60', '70-80'],
      '',
      '10-45',
    ]);
    expect([t.onChange.mock.calls.length, t.onPreviewEnd.mock.calls.length]).toEqual([1, 1]);
    expect(t.change()).toEqual({
      kind: 'create',
      element: 'a',
      range: { from: 20, to: 45 },
      result: [{ from: 10, to: 45 }],
      merged: [
        { from: 10, to: 20 },
        { from: 30, to: 40 },
      ],
      split: [],
    });
    await expect.poll(t.spoken).toBe('Created a, 10 – 45, merged with 2 ranges');
  });

  it('moves a range across a neighbour and leaves the neighbour alone', async () => {
    const t = await mount(two);
    await press(t.at(55));
    await move(t.at(38));
    expect([t.shown('range', '[data-merging]'), t.shown('range', '[data-dragging]')]).toEqual(['30-40', '50-60']);
    await move(t.at(85));
    await release();
    expect(t.rows()[0]).toBe('10-20 30-40 80-90');
    expect(t.change()).toMatchObject({
      kind: 'move',
      merged: [],
      previous: { range: { from: 50, to: 60 }, element: 'a' },
    });
  });

  it('moves a range to another lane', async () => {
    const t = await mount(two);
    await drag(t.at(55), t.at(65, 1));
    expect(t.rows()).toEqual(['10-20 30-40', '60-80']);
    expect(t.change()).toMatchObject({ element: 'b', merged: [{ from: 70, to: 80 }], previous: { element: 'a' } });
  });

  it('resizes by either handle, and never turns a range inside out', async () => {
    const t = await mount(two);
    await drag(pointIn(t.all('handle')[0]), t.at(4));
    await drag(t.at(60), t.at(44));
    expect([t.rows()[0], t.change().kind]).toEqual(['4-20 30-40 50-51', 'resize']);
  });

  it('erases a stretch, showing the split first, and deletes with a tap', async () => {
    const t = await mount(two);
    await tap(pointIn(t.getByRole('button', { name: 'Erase' })));
    await expect.poll(() => t.container.querySelector('[data-tool=erase]')).not.toBeNull();
    await press(t.at(33));
    await move(t.at(37));
    expect([t.shown('preview'), t.shown('range', '[data-splitting]')]).toEqual(['33-37', '30-40']);
    await release();
    expect([t.change().split, t.shown('range', '[data-settled=split]')]).toEqual([
      [{ from: 30, to: 40 }],
      '30-33 37-40',
    ]);
    await tap(t.at(15));
    await expect.poll(() => t.rows()[0]).toBe('30-33 37-40 50-60');
  });

  it('fills a gap with a tap', async () => {
    const t = await mount(two);
    expect(t.shown('gap')).toBe('20-30 40-50');
    await tap(t.at(25));
    await expect.poll(() => t.rows()[0]).toBe('10-40 50-60');
    expect(t.change().kind).toBe('fill');
  });

  it('selects a range with a tap, and deletes it with the button', async () => {
    const t = await mount(two);
    await tap(t.at(35));
    await expect.poll(() => t.onChoose.mock.lastCall).toEqual([{ from: 30, to: 40, element: 'a' }]);
    await tap(pointIn(t.getByRole('button', { name: 'Delete' })));
    await expect.poll(() => t.rows()[0]).toBe('10-20 50-60');
    expect(t.onChoose.mock.lastCall).toEqual([null]);
  });
});

describe('a drag', () => {
  it('erases with Alt, and draws over a range with Shift', async () => {
    const t = await mount(two);
    for (const [key, from, to] of [
      ['Alt', 15, 35],
      ['Shift', 55, 65],
    ]) {
      await keyboard.down(key);
      await mouse.drag(t.at(from), t.at(to));
      await keyboard.up(key);
    }
    expect(t.rows()[0]).toBe('10-15 35-40 50-65');
  });

  it('snaps to the step and to a nearby end in any lane, and stays in bounds', async () => {
    const t = await mount(lanes({ a: '0-1', b: '43-57' }), { step: 10, bounds: { from: 0, to: 90 } });
    await mouse.drag(t.at(18), t.at(43.5));
    await mouse.drag(t.at(72), t.at(97));
    expect(t.rows()[0]).toBe('0-1 20-43 70-90');
    await mouse.drag(t.at(50, 1), t.at(98, 1));
    expect(t.rows()[1]).toBe('76-90');
  });

  it('keeps decimal steps exact', async () => {
    const t = await mount(RangeSet.from(reals, [{ from: 0.1, to: 0.2 }]), {
      step: 0.1,
      defaultView: { from: 0, to: 1 },
    });
    await mouse.drag(t.at(15), t.at(25));
    await mouse.drag(t.at(70), t.at(30));
    expect(`${t.state.value}`).toBe('{[0.2, 0.7)}');
  });

  it("keeps a lane's place when its only range moves, and keeps listed lanes when they empty", async () => {
    const t = await mount(lanes({ a: '10-20', b: '30-40' }), { lanes: ['c'] });
    await mouse.drag(t.at(15, 1), t.at(75, 1));
    expect(t.rows()).toEqual(['', '70-80', '30-40']);
  });

  it('that changes nothing reports nothing', async () => {
    const t = await mount(RangeSet.parse(integers, '10-19'));
    await mouse.down(t.at(15));
    await mouse.move(t.at(40));
    await mouse.move(t.at(15));
    await mouse.up();
    expect(t.onChange).not.toHaveBeenCalled();
  });

  it('may be refused, and is then not announced', async () => {
    const t = await mount(two, { refuse: true });
    await mouse.drag(t.at(85), t.at(95));
    expect([t.onChange.mock.calls.length, t.rows()[0], t.spoken()]).toEqual([1, '10-20 30-40 50-60', '']);
  });

  it('pans, and edits nothing, when read-only', async () => {
    const t = await mount(two, { readOnly: true });
    await mouse.drag(t.at(35), t.at(15));
    await mouse.click(t.at(5));
    await keyboard.press('Enter', 'Delete');
    expect([t.view(), t.onChange.mock.calls]).toEqual([{ from: 20, to: 120 }, []]);
  });
});

describe('a RangeMap', () => {
  const map = RangeMap.closedToOpen(integers, [
    [10, 'x'],
    [50, 'y'],
    [70, undefined],
  ]);

  it('is painted over, which splits another value and merges the same one', async () => {
    const t = await mount(map, { brush: 'y' });
    await mouse.drag(t.at(20), t.at(30));
    expect([t.change().split, t.change().merged]).toEqual([[{ from: 10, to: 50 }], []]);
    await mouse.drag(t.at(40), t.at(55));
    expect(`${t.state.value}`).toBe('{[10, 19] → "x", [20, 29] → "y", [30, 39] → "x", [40, 69] → "y"}');
    expect(t.all('range').map((range) => range.textContent)).toEqual([...'xyxy']);
  });

  it('draws with the value last selected, and moves a shared end for both entries', async () => {
    const t = await mount(map);
    await mouse.click(t.at(60));
    await mouse.drag(t.at(80), t.at(90));
    await mouse.drag(t.at(50.3), t.at(60));
    expect(`${t.state.value}`).toBe('{[10, 59] → "x", [60, 69] → "y", [80, 89] → "y"}');
  });
});

describe('on reals', () => {
  it('ends show as open or closed, toggle with a click, and keep their kind when moved', async () => {
    const t = await mount(RangeSet.parse(reals, '(10, 20], (40, 50), (50, 60)'));
    expect(
      t
        .all('handle')
        .slice(0, 2)
        .map((handle) => handle.dataset.end),
    ).toEqual(['open', 'closed']);
    await mouse.drag(t.at(15), t.at(20));
    await mouse.click(t.at(50.2));
    expect([`${t.state.value}`, t.change().merged]).toEqual(['{(15, 25], (40, 60)}', [{ from: 40, to: 50 }]]);
    await mouse.click(t.at(32));
    expect(`${t.state.value}`).toBe('{(15, 60)}');
  });

  it('an unbounded range runs off the edge and stays unbounded', async () => {
    const t = await mount(RangeSet.of(reals.atLeast(50)));
    expect(t.all('range')[0].getBoundingClientRect().right).toBeGreaterThan(t.at(100).x);
    await mouse.drag(t.at(70), t.at(60));
    expect([t.shown('range'), t.change().range]).toEqual(['40-Infinity', { from: 40, to: Infinity }]);
  });
});
