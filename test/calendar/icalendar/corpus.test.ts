import { readBusy } from 'rangekit/calendar';
import { describe, expect, test } from 'vitest';
import { hasCorpus, readCorpus } from '../../support/corpus.js';
import { describeOnEachHost } from '../samples.js';

describe.skipIf(!hasCorpus)('files from Google, Apple, Exchange, Mozilla and Zimbra', () => {
  describeOnEachHost('readBusy', () => {
    test('gives the expected busy time for each', () => {
      const cases = JSON.parse(readCorpus('ics/expected.json').toString());
      expect(cases.length).toBeGreaterThan(0);
      for (const { file, busy, ...window } of cases) {
        const found = [...readBusy(readCorpus(`ics/${file}`), window)].map(({ lower, upper }) => [lower, upper]);
        expect(found, file).toEqual(busy.map((ends) => ends.map((end) => new Date(end))));
      }
    });
  });
});
