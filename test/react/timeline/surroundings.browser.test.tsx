import { describe, expect, it } from 'vitest';
import { frame, keyboard, mouse, pointIn, touch } from '../../support/input.js';
import { lanes, mount } from './harness.js';

const one = lanes({ a: '10-20 50-60' });
const inTallPage = (timeline) => <div style={{ padding: '300px 0 2000px' }}>{timeline}</div>;

describe('a swipe', () => {
  it('up scrolls the page, and edits nothing', async () => {
    const t = await mount(one, {}, inTallPage);
    const start = t.at(15);
    await touch.swipe(start, { x: start.x, y: start.y - 200 });
    await expect.poll(() => window.scrollY).toBeGreaterThan(50);
    expect([t.onChange.mock.calls, t.onPreview.mock.calls]).toEqual([[], []]);
  });

  it('sideways pans the view, and edits nothing', async () => {
    const t = await mount(one);
    await touch.swipe(t.at(55), t.at(25));
    expect([t.view(), t.onChange.mock.calls, t.onPreview.mock.calls]).toEqual([{ from: 30, to: 130 }, [], []]);
  });

  it('after press and hold edits, and neither scrolls nor pans', async () => {
    const t = await mount(one, {}, inTallPage);
    const end = t.at(85);
    await touch.holdAndDrag(t.at(70), { x: end.x, y: end.y - 150 });
    expect([t.rows(), window.scrollY, t.view()]).toEqual([['10-20 50-60 70-85'], 0, undefined]);
  });
});

describe('a drag lands under the pointer', () => {
  it.each([
    ['scaled', { transform: 'scale(0.6) translate(90px, 30px)' }],
    ['zoomed', { zoom: 1.3 }],
    ['right-to-left', { direction: 'rtl' }],
  ])('in a %s container', async (_name, style) => {
    const t = await mount(one, {}, (timeline) => (
      <div style={style} dir={style.direction}>
        {timeline}
      </div>
    ));
    await mouse.drag(t.at(70), t.at(90));
    await mouse.drag(t.at(15), t.at(30));
    await mouse.drag(pointIn(t.all('handle')[1]), t.at(42));
    expect(t.rows()).toEqual(['25-42 50-60 70-90']);
    expect(pointIn(t.all('range')[2]).x).toBeCloseTo(t.at(80).x, 0);
  });

  it('in a container that is scrolled, even mid-drag', async () => {
    const t = await mount(one, {}, (timeline) => (
      <div data-testid="scroller" style={{ width: 600, overflow: 'auto' }}>
        <div style={{ width: 1200 }}>{timeline}</div>
      </div>
    ));
    const scroller = t.getByTestId('scroller');
    scroller.scrollLeft = 200;
    await mouse.down(t.at(30));
    await mouse.move(t.at(35));
    scroller.scrollLeft += t.at(40).x - t.at(35).x;
    await expect.poll(() => t.shown('preview')).toBe('30-40');
    await mouse.up();
    expect(t.rows()).toEqual(['10-20 30-40 50-60']);
  });
});

it('resizing a range whose other end is off screen moves only the dragged end', async () => {
  const t = await mount(lanes({ a: '3-1050' }), { defaultView: { from: 1000, to: 1100 } });
  await mouse.drag(t.at(50), t.at(70));
  expect(t.rows()).toEqual(['3-1070']);
});

it('a release outside the window commits', async () => {
  const t = await mount(one, { bounds: { from: 0, to: 100 } });
  await mouse.drag(t.at(80), { x: window.innerWidth + 50, y: -20 });
  expect(t.rows()).toEqual(['10-20 50-60 80-100']);
});

it.each([
  ['Escape', mouse.down, mouse.move, () => keyboard.press('Escape').then(() => mouse.up())],
  ['pointercancel', touch.hold, touch.move, touch.cancel],
])('%s mid-drag restores, with no onChange', async (_name, press, move, cancel) => {
  const t = await mount(one);
  await press(t.at(15));
  await move(t.at(45));
  expect(t.shown('preview')).toBe('40-60');
  await cancel();
  expect([t.rows(), t.shown('preview'), t.onChange.mock.calls, t.spoken()]).toEqual([
    ['10-20 50-60'],
    '',
    [],
    'Cancelled',
  ]);
});

it('a value that arrives mid-drag is the one that gets edited', async () => {
  const t = await mount(one, { lanes: ['a'] });
  await mouse.down(t.at(15));
  await mouse.move(t.at(35));
  t.state.setValue(lanes({ z: '1-2', a: '10-25 40-45 50-60' }));
  await frame();
  expect([t.shown('preview'), t.shown('range', '[data-merging]')]).toEqual(['30-45', '40-45']);
  await mouse.up();
  expect(t.rows()).toEqual(['20-25 30-45 50-60', '1-2']);
});

describe('the view', () => {
  it('scrolls while a drag is past its edge', async () => {
    const t = await mount(one);
    await mouse.down(t.at(80));
    await mouse.move(t.at(108));
    await expect.poll(() => t.view()?.from).toBeGreaterThan(20);
    await mouse.move(t.at(90));
    await mouse.up();
    expect(t.change().range).toEqual({ from: 80, to: t.view().from + 90 });
  });

  it('zooms about the pointer with Ctrl and the wheel, pans with Shift, and leaves a plain wheel to the page', async () => {
    const t = await mount(one, { defaultView: { from: 0, to: 1000 } }, inTallPage);
    await keyboard.down('Control');
    await mouse.wheel(t.at(20), 0, -100);
    await keyboard.up('Control');
    await expect.poll(t.view).toEqual({ from: 52, to: 793 });
    await keyboard.down('Shift');
    await mouse.wheel(t.at(20), 0, 100);
    await keyboard.up('Shift');
    await expect.poll(() => t.view().from).toBeGreaterThan(120);
    await mouse.wheel(t.at(20), 0, 100);
    await expect.poll(() => window.scrollY).toBe(100);
    expect(t.onViewChange).toHaveBeenCalledTimes(2);
  });

  it('zooms with a pinch', async () => {
    const t = await mount(one);
    await touch.down(t.at(40), t.at(60));
    await touch.move(t.at(10), t.at(90));
    await touch.up();
    expect(t.view().to - t.view().from).toBe(25);
    expect(Math.abs(t.view().from - 37.5)).toBeLessThan(1);
    expect(t.onChange).not.toHaveBeenCalled();
  });

  it('follows the buttons and a drag on the axis, within the bounds', async () => {
    const t = await mount(one, { bounds: { from: 0, to: 100 } });
    const views = [];
    for (const name of ['Zoom in', 'Pan forward', 'Pan back', 'Show everything', 'Zoom in']) {
      await mouse.click(pointIn(t.getByRole('button', { name })));
      views.push(`${t.view().from}-${t.view().to}`);
    }
    expect(views).toEqual(['25-75', '50-100', '25-75', '0-100', '25-75']);
    await mouse.drag(pointIn(t.all('axis')[0], 0.5), pointIn(t.all('axis')[0], 0.7));
    expect(t.view()).toEqual({ from: 15, to: 65 });
  });

  it('stays put when a parent holds it and refuses', async () => {
    const t = await mount(one, { view: { from: 0, to: 100 } });
    await mouse.click(pointIn(t.getByRole('button', { name: 'Zoom in' })));
    await mouse.drag(t.at(70), t.at(90));
    expect([t.view(), t.rows()]).toEqual([{ from: 25, to: 75 }, ['10-20 50-60 70-90']]);
  });
});
