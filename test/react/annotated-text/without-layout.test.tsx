// @vitest-environment jsdom
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { Rangeable } from 'rangekit';
import { AnnotatedText } from 'rangekit/react';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(cleanup);

test("works in a user's jsdom tests, which have no layout, observers or popovers", () => {
  const onChange = vi.fn();
  render(<AnnotatedText text="Ada met Ben." choices={['Person']} onChange={onChange} />);
  const text = screen.getByRole('textbox');
  act(() => text.focus());
  for (let step = 0; step < 3; step++) fireEvent.keyDown(text, { key: 'ArrowRight', shiftKey: true });
  fireEvent.click(screen.getByRole('menuitem', { name: 'Person' }));
  expect(onChange.mock.lastCall[0].getRange('Person')).toEqual([[0, 2]]);
  fireEvent.click(screen.getByText('Ada'));
  expect(screen.getAllByRole('slider')).toHaveLength(2);
});

test('draws all of a long text where nothing can tell what is in view', () => {
  const value = Rangeable.from([['a', { from: 49_995, to: 49_999 }]]);
  render(<AnnotatedText text={'word\n'.repeat(9999) + 'last\n'} value={value} />);
  expect(screen.getByText('last').dataset.part).toBe('segment');
});
