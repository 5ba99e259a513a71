import { expect, test } from 'vitest';
import { expectAccessible } from '../../support/checks.js';
import { keyboard, pointIn } from '../../support/input.js';
import { boxAt, content, handle, item, listed, parts, ranges, show, spoken, wordsWith } from './harness.js';

const times = (count, key) => Array(count).fill(key);

async function focused(props) {
  const view = await show(props);
  content().focus();
  return view;
}

test('Shift+Right three times offers 0–3, and Enter annotates it', async () => {
  const view = await focused({ create: () => 'a' });
  await keyboard.press(...times(3, 'Shift+ArrowRight'));
  expect([view.onSelect.mock.lastCall, view.onChange.mock.calls]).toEqual([[{ from: 0, to: 3 }], []]);
  expect([spoken(), item('Annotate').role]).toEqual(['Selected “alp”', 'menuitem']);
  await keyboard.press('Enter');
  expect([listed(view.value), document.activeElement]).toEqual([[['a', 0, 3]], content()]);
  expect(pointIn(parts('caret')[0]).x).toBeCloseTo(boxAt(3).left, 0);
});

test('Enter goes into the menu, arrows go round it, and the focus comes back', async () => {
  const view = await focused({ choices: ['a', 'b', 'c'] });
  await keyboard.press('Control+Shift+ArrowRight', 'Enter', 'ArrowLeft', 'ArrowUp');
  expect(document.activeElement).toBe(item('b'));
  await expectAccessible(document.querySelector('main'));
  await keyboard.press('Enter');
  expect([listed(view.value), document.activeElement]).toEqual([[['b', 0, 5]], content()]);
  await keyboard.press('Shift+End', 'Enter', 'Escape');
  expect([parts('menu'), parts('preview'), document.activeElement]).toEqual([[], [], content()]);
});

test('the caret moves by grapheme, word, line and text', async () => {
  const view = await focused({ text: '👨‍👩‍👧e\u0301 one\r\nab two\r\nlast' });
  const after = async (...keys) => (await keyboard.press(...keys), Object.values(view.onSelect.mock.lastCall[0]));
  expect(await after('Shift+ArrowRight')).toEqual([0, 8]);
  expect(await after('ArrowRight', 'Shift+ArrowRight')).toEqual([8, 10]);
  expect(await after('Shift+End')).toEqual([8, 14]);
  expect(await after('ArrowRight', 'Shift+ArrowRight')).toEqual([14, 16]);
  expect(await after('ArrowRight', 'Shift+ArrowDown')).toEqual([16, 24]);
  expect(await after('Control+End', 'Control+Shift+ArrowLeft')).toEqual([24, 28]);
  expect(await after('Shift+ArrowUp', 'Shift+ArrowUp', 'Shift+ArrowUp')).toEqual([0, 28]);
  expect(await after('Escape', 'Control+a')).toEqual([0, 28]);
});

test('Left goes forward in a right-to-left paragraph, for the caret and for handles', async () => {
  const view = await focused({ text: 'אחת שתיים', dir: 'auto', create: () => 'a' });
  await keyboard.press(...times(2, 'Shift+ArrowLeft'), 'Enter', '[', 'Tab', 'Tab', 'ArrowLeft');
  expect(listed(view.value)).toEqual([['a', 0, 3]]);
});

test('the caret lights up and speaks the annotation it enters', async () => {
  await focused({ value: ranges(['Person', 1, 10], [{ type: 'bold' }, 6, 22]) });
  await keyboard.press('ArrowRight');
  expect([wordsWith('highlighted'), spoken()]).toEqual(['lpha beta', 'Person, “lpha beta”']);
  await keyboard.press('ArrowRight');
  expect(spoken()).toBe('“p”');
});

test('square brackets visit every annotation, nested ones too', async () => {
  await focused({ value: ranges(['a', 0, 10], ['b', 0, 5], ['a', 31, 35]) });
  const visits = [];
  for (const key of ']]]][[') {
    await keyboard.press(key);
    visits.push(spoken());
  }
  const [first, second, third] = ['a, “alpha beta”', 'b, “alpha”', 'a, “zeta”'];
  expect(visits).toEqual([first, second, third, 'No annotation there', second, first]);
});

test('an annotation is resized, relabelled and deleted by keys alone', async () => {
  const view = await focused({ value: ranges(['a', 6, 10]), choices: ['a', 'b'] });
  await keyboard.press(']', 'Tab', 'ArrowLeft', 'Tab', 'Control+ArrowRight', 'ArrowLeft');
  expect([listed(view.value), document.activeElement]).toEqual([[['a', 5, 15]], handle('to')]);
  expect([handle('to').ariaValueNow, handle('to').ariaLabel]).toEqual(['15', 'End of a']);
  await keyboard.press('End', '2');
  expect([listed(view.value), document.activeElement]).toEqual([[['b', 5, 35]], handle('to')]);
  await keyboard.press('Delete');
  expect([listed(view.value), document.activeElement]).toEqual([[], content()]);
});

test('Enter opens the menu of the annotation at the caret, and Escape steps back out', async () => {
  const view = await focused({ value: ranges(['outer', 0, 16], ['inner', 0, 5]) });
  await keyboard.press('Enter');
  expect(document.activeElement).toBe(item('inner'));
  await keyboard.press('ArrowDown', 'Enter', 'Escape');
  expect([wordsWith('selected'), parts('menu'), document.activeElement]).toEqual(['alpha beta gamma', [], content()]);
  await keyboard.press('Escape');
  expect(view.onChoose).toHaveBeenLastCalledWith(null);
});

test('every string comes from labels', async () => {
  const labels = { text: 'Texte', annotate: 'Annoter', quote: (words) => `«${words}»`, selected: (q) => `Choisi ${q}` };
  await focused({ create: () => 'a', labels });
  await keyboard.press('Shift+ArrowRight');
  expect([content().ariaLabel, parts('menu')[0].textContent, spoken()]).toEqual(['Texte', 'Annoter', 'Choisi «a»']);
});
