// @vitest-environment jsdom
import { act, cleanup, renderHook } from '@testing-library/react';
import { createRangeStore, integers, Rangeable, RangeKitError, RangeMap, RangeSet } from 'rangekit';
import { useRangeable, useRangeMap, useRangeSelector, useRangeSet } from 'rangekit/react';
import { startTransition, StrictMode, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { afterEach, describe, expect, it, vi } from 'vitest';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
afterEach(cleanup);

const strictly = (hook, options) => renderHook(hook, { wrapper: StrictMode, ...options });

function useParent(onChange, answer = (next, set) => set(next)) {
  const [value, setValue] = useState(() => Rangeable.empty());
  const marks = useRangeable({
    value,
    onChange(next) {
      onChange?.(next);
      answer(next, setValue);
    },
  });
  return { ...marks, setFromOutside: setValue };
}

const useOwnValue = (onChange) => useRangeable({ onChange });

describe.each([
  ['uncontrolled', useOwnValue],
  ['controlled', useParent],
  ['controlled in a transition', useParent, (next, set) => startTransition(() => set(next))],
  ['controlled through JSON', useParent, (next, set) => set(Rangeable.fromJSON(next.toJSON()))],
])('useRangeable, %s', (_mode, useMarks, answer) => {
  function setUp() {
    const [onChange, onRender] = [vi.fn(), vi.fn()];
    const { result } = strictly(() => (onRender(), useMarks(onChange, answer)));
    return { result, onChange, onRender, held: () => result.current.value.elements().join('') };
  }

  it('applies every edit of one event, each as an undo step', () => {
    const { result, onChange, held } = setUp();
    const { insert, undo, redo, update } = result.current;
    act(() => [...'ab'].forEach((element) => insert(element, 0)));
    act(() => update((marks) => marks.insert('c', 0).insert('d', 0)));
    expect([held(), onChange.mock.calls.length]).toEqual(['abcd', 3]);
    act(undo);
    expect(held()).toBe('ab');
    act(() => [undo(), undo()]);
    expect([held(), result.current.canUndo, result.current.canRedo]).toEqual(['', false, true]);
    act(redo);
    expect(held()).toBe('a');
    expect(result.current).toMatchObject({ insert, undo, redo, update });
  });

  it('undoes the updates of one group as one step', () => {
    const { result, held } = setUp();
    for (const [element, group] of ['a1', 'b2', 'c2', 'd2']) {
      act(() => result.current.update((marks) => marks.insert(element, 0), { group }));
    }
    act(result.current.undo);
    expect(held()).toBe('a');
    act(result.current.redo);
    expect(held()).toBe('abcd');
  });

  it('neither renders, reports nor records a no-op or a bad edit', () => {
    const { result, onChange, onRender } = setUp();
    onRender.mockClear();
    act(() => [result.current.remove('a', 0), result.current.undo(), result.current.setValue(result.current.value)]);
    expect(() => result.current.insert('a', NaN)).toThrow(RangeKitError);
    expect([onRender.mock.calls, onChange.mock.calls, result.current.canUndo]).toEqual([[], [], false]);
  });
});

describe('a controlling parent', () => {
  it('may refuse an edit, which leaves no trace', () => {
    const { result } = strictly(() => useParent(undefined, (next, set) => !next.has('x') && set(next)));
    act(() => result.current.insert('x', 0));
    expect([result.current.value.isEmpty, result.current.canUndo]).toEqual([true, false]);
    act(() => result.current.insert('a', 0));
    expect(result.current.value.elements()).toEqual(['a']);
  });

  it('may alter an edit, which stays one step', () => {
    const { result } = strictly(() => useParent(undefined, (next, set) => set(next.removeRanges(integers.atLeast(3)))));
    act(() => result.current.insert('a', { from: 0, to: 9 }));
    expect(result.current.value.getRange('a')).toEqual([[0, 2]]);
    act(result.current.undo);
    expect([result.current.value.isEmpty, result.current.canUndo]).toEqual([true, false]);
  });

  it('may set a value of its own, which later edits build on and undo goes back through', () => {
    const { result } = strictly(() => useParent());
    act(() => result.current.setFromOutside(Rangeable.from([['p', 1]])));
    act(() => result.current.insert('a', 0));
    expect(result.current.value.elements()).toEqual(['p', 'a']);
    act(() => [result.current.undo(), result.current.undo()]);
    expect(result.current.value.isEmpty).toBe(true);
  });

  it('may build an equal value on every render', () => {
    const { result, rerender } = strictly(() => useRangeable({ value: Rangeable.from([['a', 1]]) }));
    rerender();
    expect([result.current.value.at(1), result.current.canUndo]).toEqual([['a'], false]);
  });
});

it('useRangeSet has the edits of a set, a history limit, and needs a domain', () => {
  const { result } = strictly(() => useRangeSet({ defaultValue: () => RangeSet.from(integers), historyLimit: 1 }));
  act(() => [result.current.add({ from: 1, to: 6 }), result.current.toggle(3), result.current.complement()]);
  act(() => [result.current.undo(), result.current.undo()]);
  expect(`${result.current.value}`).toBe('{[1, 2], [4, 5]}');
  expect(() => renderHook(() => useRangeSet({}))).toThrow(/defaultValue/);
});

it("useRangeMap's update takes a function of the map, or a range and a function of the value", () => {
  const { result } = strictly(() => useRangeMap({ defaultValue: RangeMap.from(integers) }));
  const { update } = result.current;
  act(() => [update((map) => map.set(1, 10)), update({ from: 1, to: 3 }, (n = 0) => n + 1), result.current.set(5, 0)]);
  expect([`${result.current.value}`, result.current.update]).toEqual(['{[1, 1] → 11, [2, 2] → 1, [5, 5] → 0}', update]);
});

it('useRangeSelector renders only when its selection changes', () => {
  const store = createRangeStore(Rangeable.from([['a', 1]]));
  const onRender = vi.fn();
  const { result, rerender } = strictly((at) => (onRender(), useRangeSelector(store, (marks) => marks.at(at))), {
    initialProps: 1,
  });
  const first = result.current;
  onRender.mockClear();
  act(() => store.update((marks) => marks.insert('b', 2)));
  expect(onRender).not.toHaveBeenCalled();
  rerender(1);
  expect(result.current).toBe(first);
  act(() => store.update((marks) => marks.insert('b', 1)));
  expect(result.current).toEqual(['a', 'b']);
  rerender(2);
  expect(result.current).toEqual(['b']);
});

it.each([
  [useRangeSet, undefined, /defaultValue/],
  [useRangeable, Rangeable.empty(), /"options" must be an object/],
  [useRangeable, { defaultValue: [] }, /"defaultValue" must be/],
])('a hook names what is wrong with its options (%#)', (useHook, options, message) => {
  expect(() => renderHook(() => useHook(options))).toThrow(message);
});

it('renders on the server', () => {
  const store = createRangeStore(RangeSet.of(integers.closed(1, 3)));
  const Page = () =>
    `${useRangeable({ defaultValue: Rangeable.from([['a', 1]]) }).value.count} ${useRangeSelector(store, (s) => s.size)}`;
  expect(renderToString(<Page />)).toBe('1 3');
});
