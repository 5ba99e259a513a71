'use client';
import { type DOMAttributes, useState } from 'react';
import { onHandleKey, onSharedKey, onTextKey } from './keys.js';
import type { Annotator } from './use-annotator.js';

interface Keyboard {
  /** Whether the text has the focus, and the keyboard was used there last. */
  readonly active: boolean;
  /** Rises each time the menu is to take the focus. */
  readonly menuRequests: number;
  /** For the element around the text and its controls. */
  readonly surface: DOMAttributes<HTMLElement>;
}

export function useKeyboard<E>(annotator: Annotator<E>): Keyboard {
  const [active, setActive] = useState(false);
  const [menuRequests, setMenuRequests] = useState(0);
  const { content, selector } = annotator;
  const enterMenu = (): void => setMenuRequests((count) => count + 1);

  const surface: DOMAttributes<HTMLElement> = {
    onKeyDown(event) {
      const target = event.target as HTMLElement;
      const inText = target === content.current;
      const used =
        onSharedKey(annotator, event) ||
        (inText && onTextKey(annotator, event, enterMenu)) ||
        (target.dataset.part === 'handle' && onHandleKey(annotator, event, target));
      if (!used) return;
      event.preventDefault();
      // The key is spent: a dialog around the component stays open.
      if (event.key === 'Escape') event.stopPropagation();
      if (inText) setActive(true);
    },
    onFocus: ({ target }) => setActive(target === content.current && target.matches(':focus-visible')),
    onBlur({ currentTarget, relatedTarget }) {
      setActive(false);
      if (!relatedTarget || currentTarget.contains(relatedTarget)) return;
      selector.dismiss();
      annotator.closeMenu();
    },
    onPointerDownCapture: () => setActive(false),
  };
  return { active, menuRequests, surface: annotator.interactive ? surface : {} };
}
