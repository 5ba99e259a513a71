import { expect, it } from 'vitest';
import { errorsOf, programOf, root } from '../support/compile.js';

it('types follow the domain, and mixing domains does not compile', () => {
  expect(errorsOf(programOf([`${root}test/types/inference.tsx`]))).toEqual([]);
});
