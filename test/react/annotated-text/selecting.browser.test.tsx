import { render } from '@testing-library/react';
import { AnnotatedText } from 'rangekit/react';
import { describe, expect, test, vi } from 'vitest';
import { frame, keyboard, mouse, pointIn, sleep, touch } from '../../support/input.js';
import { at, content, extent, item, listed, parts, ranges, select, show, spoken, TEXT, wordsWith } from './harness.js';

const create = () => 'a';
const outside = (id, across) => pointIn(document.getElementById(id), across);

describe('with a mouse', () => {
  test('a drag annotates once, on release', async () => {
    const make = vi.fn(create);
    const view = await show({ create: make });
    await mouse.down(at(6));
    await mouse.move(at(16));
    expect(view.onSelect).toHaveBeenLastCalledWith({ from: 6, to: 16 });
    expect([make.mock.calls, parts('menu')]).toEqual([[], []]);
    await mouse.up();
    expect(make.mock.calls).toEqual([[{ from: 6, to: 16 }]]);
    expect(listed(view.value)).toEqual([['a', 6, 16]]);
    expect(view.onChange.mock.calls).toMatchObject([
      [{}, { kind: 'create', element: 'a', range: { from: 6, to: 16 } }],
    ]);
    expect(view.onSelect).toHaveBeenLastCalledWith(null);
    expect([spoken(), parts('menu')]).toEqual(['Created a, “beta gamma”', []]);
  });

  test('a drag backwards from 5 to 0 gives 0–5', async () => {
    const view = await show({ create });
    await mouse.drag(at(5), at(0));
    expect(listed(view.value)).toEqual([['a', 0, 5]]);
  });

  test('a drag over annotations, labels and CRLF counts only the text', async () => {
    const view = await show({ text: 'One.\r\nTwo. Three.', value: ranges(['b', 0, 3], ['c', 6, 9]), create });
    await mouse.drag(at(1), at(9));
    expect(view.value.getRange('a')).toEqual([[1, 8]]);
    expect(view.onChoose).not.toHaveBeenCalled();
  });

  test('a selection snaps to words if asked', async () => {
    const view = await show({ create, snap: 'word' });
    await mouse.drag(at(8), at(17));
    expect(listed(view.value)).toEqual([['a', 6, 16]]);
  });

  test('a double click annotates a word', async () => {
    const view = await show({ create });
    await mouse.click(at(12), { clickCount: 2 });
    await expect.poll(() => listed(view.value)).toEqual([['a', 11, 16]]);
  });

  test.each(['\n', '\r\n'])('a triple click annotates that paragraph only (%j)', async (end) => {
    const text = ['First one.', 'Second one.', 'Third.'].join(end);
    const from = text.indexOf('Second');
    const view = await show({ text, create });
    await mouse.click(at(from + 2), { clickCount: 3 });
    await sleep(500);
    expect(view.onChange).toHaveBeenCalledOnce();
    expect(listed(view.value)).toEqual([['a', from, from + 11]]);
  });

  test('a selection that runs out is clamped, and one wholly outside is ignored', async () => {
    const view = await show({ create });
    await mouse.drag(outside('after', 0.01), outside('after', 0.15));
    expect(String(getSelection())).not.toBe('');
    expect(view.onSelect).not.toHaveBeenCalled();
    await mouse.drag(at(23), outside('after', 0.2));
    await mouse.drag(outside('before', 0.05), at(5));
    expect(listed(view.value).join(' ')).toBe('a,0,5 a,23,35');
  });

  test('a drag outlives a value that arrives and redraws the text under it', async () => {
    const view = await show({ create });
    await mouse.down(at(8));
    await mouse.move(at(14));
    view.setValue(ranges(['b', 0, 12], ['c', 13, 19]));
    await frame();
    await mouse.move(at(22));
    await mouse.up();
    expect(listed(view.value).join(' ')).toBe('b,0,12 a,8,22 c,13,19');
  });

  test('create may decline, and a parent may refuse', async () => {
    const view = await show({ create: ({ from }) => (from === 0 ? undefined : 'a'), refuse: true });
    await mouse.drag(at(0), at(5));
    expect([view.onChange.mock.calls, String(getSelection())]).toEqual([[], 'alpha']);
    await mouse.drag(at(11), at(16));
    expect(view.onChange).toHaveBeenCalledOnce();
    expect([parts('segment'), spoken()]).toEqual([[], '']);
  });

  test('Escape during a drag gives it up', async () => {
    const view = await show({ create });
    await mouse.down(at(0));
    await mouse.move(at(8));
    await keyboard.press('Escape');
    await mouse.move(at(14));
    await mouse.up();
    expect([view.onChange.mock.calls, String(getSelection())]).toEqual([[], '']);
  });

  test('read-only, it reports selections and changes nothing', async () => {
    const view = await show({ create, choices: ['a'], readOnly: true, value: ranges(['a', 11, 16]) });
    await mouse.drag(at(0), at(5));
    expect(view.onSelect).toHaveBeenLastCalledWith({ from: 0, to: 5 });
    await keyboard.press('1', 'Enter');
    await mouse.click(at(12));
    await keyboard.press('Delete');
    expect(wordsWith('selected')).toBe('gamma');
    expect([view.onChange.mock.calls, parts('menu'), parts('handle')]).toEqual([[], [], []]);
  });

  test('it holds its own value when given none', async () => {
    render(<AnnotatedText text={TEXT} defaultValue={ranges(['a', 0, 5])} create={create} />);
    await mouse.drag(at(11), at(16));
    expect(parts('segment').map(extent).join(' ')).toBe('0,5 11,16');
  });

  test('a brush shows the coming merge during the drag', async () => {
    const view = await show({ brush: 'a', value: ranges(['a', 6, 10], ['b', 11, 16], ['a', 17, 22], ['a', 31, 35]) });
    await mouse.down(at(2));
    await mouse.move(at(19), 12);
    expect(wordsWith('merging')).toBe('betadelta');
    expect(parts('preview').map(extent)).toEqual([[2, 22]]);
    expect(document.querySelector('.rk-caption').textContent).toBe('merges with 2 ranges');
    expect(view.onPreview.mock.lastCall[1].merged).toHaveLength(2);
    await mouse.up();
    expect(view.value.getRange('a').join(' ')).toBe('2,21 31,34');
    expect([parts('preview'), wordsWith('merging')]).toEqual([[], '']);
  });

  test('a drag selects from within a link, and only a modified click follows it', async () => {
    const view = await show({ create, value: ranges([{ type: 'link', href: '#x' }, 0, 10]) });
    const prevented = [];
    const note = (event) => (prevented.push(event.defaultPrevented), event.preventDefault());
    document.addEventListener('click', note);
    await keyboard.down('Control');
    await mouse.click(at(1));
    await keyboard.up('Control');
    await mouse.click(at(8));
    document.removeEventListener('click', note);
    expect([prevented, wordsWith('selected')]).toEqual([[false, true], 'alpha beta']);
    await keyboard.press('Escape', 'Escape');
    await mouse.drag(at(2), at(14));
    expect(view.value.getRange('a')).toEqual([[2, 13]]);
  });
});

describe('the menu of choices', () => {
  test('opens on release, clear of the selection, and applies what is picked', async () => {
    const view = await show({ choices: ['Person', 'Place'], around: { overflow: 'hidden', transform: 'scale(1)' } });
    await mouse.down(at(6));
    await mouse.move(at(10));
    expect(parts('menu')).toEqual([]);
    await mouse.up();
    expect(parts('menu')[0].getBoundingClientRect().top).toBeGreaterThan(at(6).y + 10);
    await mouse.click(pointIn(item('Place')));
    expect([listed(view.value), parts('menu'), parts('preview')]).toEqual([[['Place', 6, 10]], [], []]);
  });

  test('shows what a choice would merge with, and takes off one that is there', async () => {
    const view = await show({ choices: ['a', 'b'], value: ranges(['a', 0, 8], ['b', 0, 22]) });
    await mouse.drag(at(6), at(16));
    await mouse.move(pointIn(item('a')));
    expect([wordsWith('merging'), parts('preview').map(extent)]).toEqual(['alpha be', [[0, 16]]]);
    expect(item('b').ariaChecked).toBe('true');
    await mouse.click(pointIn(item('b')));
    expect(view.value.getRange('b').join(' ')).toBe('0,5 16,21');
    expect(view.onChange.mock.lastCall[1]).toMatchObject({ kind: 'erase', split: [{ from: 0, to: 22 }] });
  });

  test('hands the choice to create', async () => {
    const view = await show({ choices: [{ label: 'P' }], create: ({ from }, choice) => ({ ...choice, id: from }) });
    await mouse.drag(at(6), at(10));
    await keyboard.press('1');
    expect(listed(view.value)).toEqual([[{ id: 6, label: 'P' }, 6, 10]]);
  });

  test('closes on Escape and on a click elsewhere', async () => {
    const view = await show({ choices: ['a'] });
    for (const leave of [() => keyboard.press('Escape'), () => mouse.click(outside('before'))]) {
      await mouse.drag(at(6), at(10));
      expect(parts('menu')).toHaveLength(1);
      await leave();
      expect([parts('menu'), view.onSelect.mock.lastCall]).toEqual([[], [null]]);
    }
    expect(view.onChange).not.toHaveBeenCalled();
  });
});

describe('by touch', () => {
  test('two quick selections make two annotations', async () => {
    const view = await show({ create: ({ from }) => ({ id: from }) });
    await touch.hold(at(2));
    await touch.up();
    await touch.holdAndDrag(at(12), at(19));
    expect(listed(view.value)).toEqual([
      [{ id: 0 }, 0, 5],
      [{ id: 11 }, 11, 22],
    ]);
  });

  test('a hold opens the menu, and a tap picks', async () => {
    const view = await show({ choices: ['a', 'b'] });
    await touch.holdAndDrag(at(13), at(7));
    await touch.tap(pointIn(item('b')));
    await expect.poll(() => listed(view.value)).toEqual([['b', 6, 16]]);
  });

  test.each([{ transform: 'scale(0.6)' }, { zoom: 1.5 }])(
    'a held finger lands on its words, with %j',
    async (around) => {
      const view = await show({ create, around });
      await touch.holdAndDrag(at(12), at(25));
      expect(listed(view.value)).toEqual([['a', 11, 30]]);
    },
  );

  test('a swipe scrolls and edits nothing', async () => {
    const view = await show({ text: `${TEXT}\n`.repeat(40), create, around: { height: 300, overflow: 'auto' } });
    await touch.swipe(at(36 * 4 + 8), at(8));
    await expect.poll(() => document.getElementById('around').scrollTop).toBeGreaterThan(50);
    expect([view.onChange.mock.calls, view.onSelect.mock.calls]).toEqual([[], []]);
  });

  test('a cancelled touch selects nothing', async () => {
    const view = await show({ create });
    await touch.hold(at(2));
    await expect.poll(() => String(getSelection())).toBe('alpha');
    await touch.cancel();
    expect([view.onChange.mock.calls, String(getSelection())]).toEqual([[], '']);
  });
});

describe('a selection made by other means', () => {
  test('is offered, and not acted on', async () => {
    const view = await show({ create });
    select(16, 6);
    await expect.poll(() => view.onSelect.mock.calls).toEqual([[{ from: 6, to: 16 }]]);
    expect(view.onChange).not.toHaveBeenCalled();
    await frame();
    await mouse.click(pointIn(item('Annotate')));
    expect(listed(view.value)).toEqual([['a', 6, 16]]);
  });

  test('is finished by the release of a pointer, however quickly the next follows', async () => {
    const view = await show({ create });
    for (const [from, to, type] of [
      [0, 5, 'touchend'],
      [11, 16, 'mouseup'],
    ]) {
      select(from, to);
      content().dispatchEvent(new Event(type, { bubbles: true }));
      await frame();
    }
    expect(listed(view.value).join(' ')).toBe('a,0,5 a,11,16');
  });

  test('is widened to whole graphemes, and may have elements as its ends', async () => {
    const view = await show({ text: 'a🙂b\nc' });
    select(2, 4);
    await expect.poll(() => view.onSelect.mock.lastCall).toEqual([{ from: 1, to: 4 }]);
    getSelection().selectAllChildren(content());
    await expect.poll(() => view.onSelect.mock.lastCall).toEqual([{ from: 0, to: 6 }]);
  });

  test('survives an edit from a toolbar', async () => {
    const view = await show();
    select(16, 6);
    await frame();
    view.setValue(ranges([{ type: 'bold' }, 6, 16], ['a', 0, 8]));
    await frame();
    expect([String(getSelection()), getSelection().direction]).toEqual(['beta gamma', 'backward']);
    expect(view.onSelect).toHaveBeenCalledOnce();
  });
});
