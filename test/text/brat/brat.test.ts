import { ParseError } from 'rangekit';
import { readBrat, writeBrat } from 'rangekit/text';
import { describe, expect, test } from 'vitest';
import { hasCorpus, readCorpus } from '../../support/corpus.js';
import { quotes, randomRange, randomText, ranges, repeat } from '../samples.js';

const file = (...lines) => lines.map((line) => `${line}\n`).join('');

const text = 'Ada met Ben in north and south Oslo.';
const bounds = [
  'T1\tPerson 0 3\tAda',
  'T2\tPerson 8 11\tBen',
  'T3\tPlace 15 20;31 35\tnorth Oslo',
  'T4\tMeet 4 7\tmet',
];
const others = [
  'R1\tKnows Arg1:T1 Arg2:T2',
  'E1\tMeet:T4 Who:T1 Where:T3',
  'A1\tCertain E1',
  '#1\tAnnotatorNotes T2\tnot T1',
  '*\tEquiv T1 T2 T3',
  'R2\tDangling Arg1:T2 Arg2:T9',
  'T5\tGap 4 4\t',
];
const ann = file(...bounds, ...others);

describe('readBrat', () => {
  test('gives each line its own annotation, split ones included', () => {
    const pair = readBrat(text, ann);
    expect(quotes(pair)).toEqual(['Ada', 'met', 'Ben', 'north', 'Oslo']);
    expect(pair.annotations.at(31)).toEqual([{ id: 'T3', label: 'Place' }]);
    expect(quotes(readBrat('ab', file('T1\tX 0 1\ta', 'T2\tX 1 2\tb', 'T3\tX 1 2\tb')))).toEqual(['a', 'b', 'b']);
  });

  test('counts code points', () => {
    expect(readBrat('🙂 ok then', 'T1\tX 2 4\tok').annotations.spans()).toMatchObject([{ from: 3, to: 5 }]);
  });

  test.each([
    ['CRLF counted as two', 'One.\r\nTwo.', 'T1\tX 6 9\tTwo'],
    ['CRLF added after annotating', 'One.\r\nTwo.', 'T1\tX 5 8\tTwo'],
    ['CRLF removed after annotating', 'One.\nTwo.', 'T1\tX 6 9\tTwo'],
    ['a byte-order mark that was counted', '\ufeffOne.\nTwo.', 'T1\tX 6 9\tTwo'],
    ['spaces for tabs', 'One.\nTwo.', '  T1    X 5 8   Two  '],
    ['no-break spaces', 'One.\nTwo.', 'T1\tX\u00a05\u00a08\tTwo'],
    ['accents decomposed after annotating', 'é 한 Two'.normalize('NFD'), 'T1\tX 4 7\tTwo'],
    ['accents composed after annotating', 'é 한 Two', 'T1\tX 7 10\tTwo'],
    ['no quote', 'One.\nTwo.', 'T1\tX 5 8'],
  ])('copes with %s', (_, txt, line) => {
    const pair = readBrat(txt, line);
    expect(pair.text).toBe(txt.replace('\ufeff', ''));
    expect(quotes(pair)).toEqual(['Two']);
  });

  test.each([
    ['T2\tX 2 4\tno', /the text at 2–4 is "ok", but the file quotes "no"/],
    ['T2\tX 3 5\tok', /pass \{ unit: 'utf16' \}/],
    ['T2\tX 5 7\tok', /pass \{ unit: 'utf8' \}/],
    ['T2\tX 2 40\tok', /runs past the end of the text/],
    ['T2\tX 4 2\tok', /ends before it starts/],
    ['T2\tX 2\tok', /two offsets/],
    ['T1\tX 2 4\tok', /already used on line 1/],
    ['Once upon a time', /not a brat annotation/],
  ])('names the line and the fault of %j', (line, message) => {
    const read = () => readBrat('🙂 ok then', file('T1\tX 0 0\t', '', line));
    expect(read).toThrow(ParseError);
    expect(read).toThrow(message);
    expect(read).toThrow(expect.objectContaining({ line: 3, message: expect.stringMatching(/^Line 3:/) }));
  });

  test('takes another unit', () => {
    expect(quotes(readBrat('🙂 ok', 'T1\tX 5 7\tok', { unit: 'utf8' }))).toEqual(['ok']);
  });
});

describe('writeBrat', () => {
  const pair = readBrat(text, ann);

  test('gives back the file that was read', () => expect(writeBrat(pair)).toBe(ann));

  test('keeps the other lines through a relabelling and an edit of the text', () => {
    const annotations = pair.annotations
      .replaceElement({ id: 'T1', label: 'Person' }, { id: 'T1', label: 'Host name' })
      .splice(8, 0, 3);
    expect(writeBrat({ ...pair, text: text.replace('Ben', '🙂 Ben'), annotations })).toBe(
      file(
        'T1\tHost_name 0 3\tAda',
        'T2\tPerson 10 13\tBen',
        'T3\tPlace 17 22;33 37\tnorth Oslo',
        bounds[3],
        ...others,
      ),
    );
  });

  test('drops what referred to a deleted annotation, and gives its id to no other', () => {
    const annotations = pair.annotations
      .removeElement({ id: 'T1', label: 'Person' })
      .insert({ id: 'new', label: 'Word' }, { from: 12, to: 14 });
    expect(writeBrat({ ...pair, annotations })).toBe(
      file(...bounds.slice(1), 'T10\tWord 12 14\tin', others[3], '*\tEquiv T2 T3', ...others.slice(5)),
    );
  });

  test('writes a span across lines as one fragment a line', () => {
    const annotations = ranges([{ id: 'T1', label: 'X' }, 0, 9]);
    expect(writeBrat({ text: 'One.\r\nTwo.', annotations })).toBe('T1\tX 0 4;6 9\tOne. Two\n');
  });

  test('refuses what the file could not hold', () => {
    expect(() => writeBrat({ text, annotations: ranges(['x', 0, 1]) })).toThrow(/"x" has no label/);
    expect(() => writeBrat({ text, annotations: ranges([{ id: 1, label: 'X' }, 90, 99]) })).toThrow(/outside the text/);
    expect(() => writeBrat(text, pair.annotations)).toThrow(/Expected \{ text, annotations \}/);
  });

  test.each(['codePoint', 'utf16', 'utf8'])('random annotations round-trip in %s', (unit) => {
    repeat(8, 500, (random) => {
      const [first, second] = [randomText(random), randomText(random)];
      const txt = `${first}|${second}`;
      const triples = [1, 2, 3].flatMap((number) => {
        const annotation = { id: `T${number}`, label: random.pick(['A', '人']) };
        const later = randomRange(random, second).map((offset) => offset + first.length + 1);
        return [
          [annotation, ...randomRange(random, first)],
          [annotation, ...later],
        ].slice(random.int(0, 1));
      });
      const annotations = ranges(...triples);
      const back = readBrat(txt, writeBrat({ text: txt, annotations }, { unit }), { unit });
      expect([back.text, ...back.annotations]).toEqual([txt, ...annotations]);
    });
  });
});

describe.skipIf(!hasCorpus)('LitBank', () => {
  test('all 230 spans lie on their quotes, and are written back as they were', () => {
    const source = readCorpus('litbank/mohicans.ann');
    const pair = readBrat(readCorpus('litbank/mohicans.txt'), source);
    const lines = String(source).trimEnd().split('\n');
    const found = pair.annotations.spans().map(({ from, to, element }) => [element.id, pair.text.slice(from, to)]);
    expect(found).toHaveLength(230);
    expect(new Map(found)).toEqual(new Map(lines.map((line) => [line.split('\t')[0], line.split('\t')[2]])));
    expect(writeBrat(pair)).toBe(String(source));
  });
});
