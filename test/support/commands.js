// The half of real input that runs in Node. Tests call it through ./input.ts.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';

const sessions = new WeakMap();

function session({ page, context }) {
  if (!sessions.has(page)) sessions.set(page, context.newCDPSession(page));
  return sessions.get(page);
}

export const commands = {
  async devtools(test, method, params) {
    return (await session(test)).send(method, params);
  },
  async device({ page }, device, action, ...args) {
    await page[device][action](...args);
  },
  async readCorpus(_test, path) {
    const corpus = process.env.RANGEKIT_CORPUS;
    return corpus ? readFile(join(corpus, path), 'utf8') : null;
  },
};
