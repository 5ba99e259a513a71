import 'rangekit/styles.css';
import { cleanup } from '@testing-library/react';
import { afterEach, beforeEach } from 'vitest';
import { mouse, touch } from './input.js';

beforeEach(() => {
  // Real input reaches React outside act().
  globalThis.IS_REACT_ACT_ENVIRONMENT = false;
});

afterEach(async () => {
  cleanup();
  if (touch.isDown()) await touch.cancel();
  await mouse.up();
  getSelection().removeAllRanges();
  window.scrollTo(0, 0);
});
