import { Rangeable } from 'rangekit';
import { describe, expect, test } from 'vitest';
import { frame, keyboard, mouse, pointIn, touch } from '../../support/input.js';
import { at, boxAt, extent, handle, item, listed, parts, ranges, show, spoken, TEXT, wordsWith } from './harness.js';

async function grab(annotationAt, edge) {
  await mouse.click(at(annotationAt, 0.5));
  await mouse.down(pointIn(handle(edge)));
}

describe('choosing', () => {
  test('a click chooses the shortest annotation there, and the menu lists the rest', async () => {
    const view = await show({ value: ranges(['outer', 0, 22], ['inner', 6, 10]) });
    await mouse.click(at(7));
    expect(view.onChoose.mock.calls).toEqual([[{ element: 'inner', from: 6, to: 10 }]]);
    await mouse.click(pointIn(item('outer')));
    expect([wordsWith('selected'), item('outer').ariaChecked]).toEqual([TEXT.slice(0, 22), 'true']);
    await mouse.click(at(33));
    expect([view.onChoose.mock.lastCall, parts('menu'), parts('handle')]).toEqual([[null], [], []]);
  });

  test('a click on a label chooses its annotation', async () => {
    await show({ value: ranges(['outer', 0, 22], ['inner', 0, 16]), showLabels: true });
    await mouse.click(pointIn(document.querySelector('[data-label="outer"]')));
    expect(wordsWith('selected')).toBe(TEXT.slice(0, 22));
  });

  test('a parent can choose, which scrolls there and opens no menu', async () => {
    const text = `${TEXT}\n`.repeat(60);
    const chosen = { element: 'a', from: 36 * 50, to: 36 * 50 + 5 };
    const view = await show({ text, value: ranges(['a', chosen.from, chosen.to]), chosen: null });
    view.setProps({ chosen });
    await expect.poll(() => boxAt(chosen.from).bottom).toBeLessThan(innerHeight);
    expect([wordsWith('selected'), parts('menu'), view.onChoose.mock.calls]).toEqual(['alpha', [], []]);
  });

  test('the choice follows the value, and ends with its annotation', async () => {
    const view = await show({ value: ranges([{ id: 1 }, 6, 10]) });
    await mouse.click(at(7));
    view.setValue(ranges([{ id: 1 }, 17, 22]));
    await expect.poll(() => view.onChoose.mock.lastCall).toEqual([{ element: { id: 1 }, from: 17, to: 22 }]);
    view.setValue(ranges());
    await expect.poll(() => view.onChoose.mock.lastCall).toEqual([null]);
    expect([parts('menu'), parts('handle')]).toEqual([[], []]);
  });
});

describe('the menu', () => {
  test('deletes one range', async () => {
    const view = await show({ value: ranges(['a', 0, 5], ['a', 11, 16]) });
    await touch.tap(at(12));
    await expect.poll(() => parts('menu')).toHaveLength(1);
    await touch.tap(pointIn(item('Delete')));
    await expect.poll(() => listed(view.value)).toEqual([['a', 0, 5]]);
    await expect.poll(spoken).toBe('Deleted a, “gamma”');
  });

  test('relabels one range of a category, which may merge', async () => {
    const view = await show({ value: ranges(['a', 0, 5], ['a', 11, 16], ['b', 16, 22]), choices: ['a', 'b'] });
    await mouse.click(at(12));
    await mouse.move(pointIn(item('b')));
    expect(wordsWith('merging')).toBe(' delta');
    await mouse.click(pointIn(item('b')));
    expect(listed(view.value).join(' ')).toBe('a,0,5 b,11,22');
    expect(view.onChange.mock.lastCall[1]).toMatchObject({ kind: 'relabel', previous: { element: 'a' } });
    expect(view.onChoose.mock.calls.map(([chosen]) => chosen?.element)).toEqual(['a', 'b']);
  });

  test.each([undefined, ({ id }) => id])(
    'relabels all of an individual, and keeps its other fields (key %#)',
    async (key) => {
      const old = { id: 'T1', label: 'P', note: 'kept' };
      const value = Rangeable.empty({ key }).insert(old, { from: 0, to: 5 }).insert(old, { from: 11, to: 16 });
      const view = await show({ value, choices: ['P', 'Q'].map((label) => ({ id: '', label })) });
      await mouse.click(at(12));
      expect([item('P').ariaChecked, item('Q').ariaChecked]).toEqual(['true', 'false']);
      await keyboard.press('1', '2');
      expect(view.onChange).toHaveBeenCalledOnce();
      expect(view.value.elements()).toEqual([{ ...old, label: 'Q' }]);
      expect([parts('segment').length, handle('from').ariaValueNow]).toEqual([2, '11']);
    },
  );

  test('relabels through the relabel prop', async () => {
    const view = await show({ value: ranges(['a', 0, 5]), choices: ['b'], relabel: (old, choice) => old + choice });
    await mouse.click(at(2));
    await keyboard.press('1');
    expect(listed(view.value)).toEqual([['ab', 0, 5]]);
  });
});

describe('handles', () => {
  test('resize either end, with one change each', async () => {
    const view = await show({ value: ranges(['a', 11, 16]) });
    await grab(12, 'to');
    await mouse.move(at(22));
    expect([parts('preview').map(extent), view.onChange.mock.calls]).toEqual([[[11, 22]], []]);
    await mouse.up();
    await mouse.drag(pointIn(handle('from')), at(6));
    expect([listed(view.value), String(getSelection())]).toEqual([[['a', 6, 22]], '']);
    expect(view.onChange.mock.calls.map(([, { kind }]) => kind)).toEqual(['resize', 'resize']);
  });

  test('show their preview from the first move, as the menu closes', async () => {
    await show({ value: ranges(['a', 11, 16]), choices: ['a', 'b'] });
    await grab(12, 'to');
    await mouse.move(at(22), 1);
    expect([parts('preview').map(extent), parts('menu')]).toEqual([[[11, 22]], []]);
  });

  test('stop short of the other end', async () => {
    const view = await show({ value: ranges(['a', 11, 16]) });
    await grab(12, 'to');
    await mouse.move(at(0));
    await mouse.up();
    expect(listed(view.value)).toEqual([['a', 11, 12]]);
  });

  test('show a coming merge, and leave a neighbour alone once they are back', async () => {
    const view = await show({ value: ranges(['a', 0, 5], ['a', 11, 16]) });
    await grab(2, 'to');
    await mouse.move(at(13));
    expect([wordsWith('merging'), parts('preview').map(extent)]).toEqual(['gamma', [[0, 16]]]);
    await mouse.move(at(8));
    expect(wordsWith('merging')).toBe('');
    await mouse.up();
    expect(listed(view.value).join(' ')).toBe('a,0,8 a,11,16');
    await mouse.drag(pointIn(handle('to')), at(11));
    expect([spoken(), wordsWith('selected')]).toEqual([
      'Resized a, “alpha beta ”, merged with 1 range',
      'alpha beta gamma',
    ]);
  });

  test('snap to words, and never rest inside a character', async () => {
    const view = await show({ text: 'one two 👨‍👩‍👧 four', value: ranges(['a', 0, 3]) });
    await grab(1, 'to');
    await mouse.move({ x: at(16).x - 6, y: at(0).y });
    await mouse.up();
    expect(listed(view.value)).toEqual([['a', 0, 16]]);
    view.setProps({ snap: 'word' });
    await mouse.drag(pointIn(handle('to')), at(6));
    expect(listed(view.value)).toEqual([['a', 0, 7]]);
  });

  test.each([{ transform: 'scale(0.6)' }, { zoom: 1.5 }, {}])(
    'land under the pointer when scrolled, with %j',
    async (style) => {
      const start = 36 * 20;
      const around = { height: 200, overflow: 'auto', ...style };
      const view = await show({ text: `${TEXT}\n`.repeat(40), value: ranges(['a', start + 6, start + 10]), around });
      document.getElementById('around').scrollTop = 30 * 18;
      await frame();
      await mouse.click(at(start + 7));
      expect(Math.abs(pointIn(handle('to')).x - boxAt(start + 10).left)).toBeLessThan(1.5);
      expect(Math.abs(pointIn(handle('to')).y - at(start).y)).toBeLessThan(1.5);
      expect(Math.abs(pointIn(parts('menu')[0]).x - at(start + 8).x)).toBeLessThan(8);
      await mouse.drag(pointIn(handle('to')), at(start + 36 + 22));
      expect(listed(view.value)).toEqual([['a', start + 6, start + 36 + 22]]);
    },
  );

  test('follow the pointer from right to left', async () => {
    const view = await show({ text: 'אחת שתיים שלוש ארבע', dir: 'rtl', value: ranges(['a', 4, 9]) });
    await grab(6, 'to');
    expect(pointIn(handle('to')).x).toBeCloseTo(boxAt(8).left, 0);
    expect(pointIn(handle('from')).x).toBeCloseTo(boxAt(4).right, 0);
    await mouse.move(at(13, 0.1));
    await mouse.up();
    expect(listed(view.value)).toEqual([['a', 4, 14]]);
  });

  test('move only their own end, when the other lies beyond the text', async () => {
    const view = await show({ value: ranges(['a', 23, 900]) });
    await grab(25, 'from');
    await mouse.move(at(11));
    await mouse.up();
    expect(listed(view.value)).toEqual([['a', 11, 900]]);
  });

  test('scroll at the edge, taking the other end off screen', async () => {
    const around = { height: 150, overflow: 'auto' };
    const view = await show({ text: `${TEXT}\n`.repeat(40), value: ranges(['a', 42, 46]), around });
    await grab(43, 'to');
    await mouse.move(pointIn(document.getElementById('around'), 0.1, 1.3));
    await expect.poll(() => document.getElementById('around').scrollTop, { timeout: 10_000 }).toBeGreaterThan(300);
    await mouse.up();
    const [[, from, to]] = listed(view.value);
    expect([from, to > 36 * 12]).toEqual([42, true]);
  });

  test('commit on a release outside the window', async () => {
    const view = await show({ value: ranges(['a', 6, 10]) });
    await grab(7, 'to');
    await mouse.move({ x: innerWidth + 40, y: at(0).y });
    await mouse.up();
    expect(listed(view.value)).toEqual([['a', 6, 35]]);
  });

  test('restore on Escape, and on a cancelled touch', async () => {
    const view = await show({ value: ranges(['a', 6, 10]) });
    await grab(7, 'to');
    await mouse.move(at(22));
    await keyboard.press('Escape');
    await mouse.up();
    await touch.down(pointIn(handle('to')));
    await touch.move(at(22));
    expect(parts('preview')).toHaveLength(1);
    await touch.cancel();
    expect([view.onChange.mock.calls, parts('preview'), handle('to').ariaValueNow]).toEqual([[], [], '10']);
    expect(spoken()).toBe('Cancelled');
  });

  test('follow a finger at once, from the knob', async () => {
    const view = await show({ value: ranges(['a', 6, 10]) });
    await touch.tap(at(7));
    await expect.poll(() => handle('from')).not.toBeNull();
    const knob = pointIn(handle('from'), -0.1, 1.3);
    await touch.swipe(knob, { x: at(2).x - 6, y: knob.y });
    expect(listed(view.value)).toEqual([['a', 2, 10]]);
  });

  test('apply to a value that arrives mid-drag', async () => {
    const view = await show({ value: ranges(['a', 6, 10]) });
    await grab(7, 'to');
    await mouse.move(at(16));
    view.setValue(ranges(['a', 3, 10], ['b', 23, 30]));
    await frame();
    await mouse.up();
    expect(listed(view.value).join(' ')).toBe('a,3,16 b,23,30');
  });

  test('go back when the parent refuses', async () => {
    await show({ value: ranges(['a', 6, 10]), refuse: true });
    await grab(7, 'to');
    await mouse.move(at(22));
    await mouse.up();
    expect([wordsWith('selected'), handle('to').ariaValueNow]).toEqual(['beta', '10']);
  });
});
