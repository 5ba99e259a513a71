import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { errorsOf, programOf, root } from '../support/compile.js';

const pages = [
  'README.md',
  ...readdirSync(`${root}docs`)
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(root + page, 'utf8');

const examples = pages.flatMap((page) =>
  [...read(page).matchAll(/^```(tsx?)\n([^]*?)^```$/gm)].map(({ 1: language, 2: code, index }) => {
    const line = read(page).slice(0, index).split('\n').length;
    return { name: `${page.replace('/', '-')}-${line}.${language}`, code };
  }),
);

it('every example compiles', () => {
  expect(examples.length).toBeGreaterThan(20);
  const virtual = Object.fromEntries(examples.map(({ name, code }) => [`${root}test/docs/${name}`, code]));
  expect(errorsOf(programOf([`${root}test/docs/styles.d.ts`], virtual))).toEqual([]);
});

describe('an example gives the result that it states', () => {
  it.each(examples.filter(({ code }) => code.includes('// =>')))('$name', async ({ name, code }) => {
    const checked = code.replace(/^(\S.*); \/\/ => (.*)$/gm, 'expect($1).toEqual($2);');
    expect.assertions(code.split('// =>').length - 1);
    const file = `${root}test/docs/.examples/${name}`;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, `import { expect } from 'vitest';\n${checked}`);
    await import(file);
  });
});

it.each(pages)('the links of %s lead somewhere', (page) => {
  const prose = read(page).replace(/```[^]*?```|`.*?`/g, '');
  const targets = [...prose.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(root, dirname(page), target)))).toEqual([]);
});
