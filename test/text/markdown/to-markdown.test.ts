import { Parser } from 'commonmark';
import { fromMarkdown, toMarkdown } from 'rangekit/text';
import { expect, test } from 'vitest';
import { bold, code, italic, link, randomRange, randomText, ranges, repeat, strike, underline } from '../samples.js';

const nameOf = (mark) => (mark.type === 'link' ? `link ${mark.href}` : mark.type);

/** One `character styles` string for each UTF-16 unit. */
const styled = (text, marks) => text.split('').map((unit, index) => `${unit} ${marks.at(index).map(nameOf).sort()}`);

/** The same, as the reference implementation of CommonMark reads it. */
function parsed(markdown) {
  const units = [];
  const active = [];
  const styles = { strong: 'bold', emph: 'italic', u: 'underline', del: 'strike', code: 'code' };
  const emit = (text, ...more) => units.push(...text.split('').map((unit) => `${unit} ${[...active, ...more].sort()}`));
  const toggle = (name, on) => (on ? active.push(name) : expect(active.pop()).toBe(name));
  const walker = new Parser().parse(markdown).walker();
  for (let event; (event = walker.next());) {
    const { node, entering } = event;
    if (node.type === 'text') emit(node.literal);
    else if (node.type === 'code') emit(node.literal, 'code');
    else if (node.type === 'linebreak') emit('\n');
    else if (node.type === 'paragraph') emit(entering && node.prev ? '\n\n' : '');
    else if (node.type === 'link') toggle(`link ${decodeURI(node.destination)}`, entering);
    else if (node.type in styles) toggle(styles[node.type], entering);
    else if (node.type === 'html_inline') {
      const name = node.literal.replace(/[</>]/g, '');
      if (name !== 'br' && name !== 'wbr') toggle(styles[name], node.literal[1] !== '/');
    } else expect(node.type, markdown).toBe('document');
  }
  return units;
}

function expectSurvival(text, marks) {
  const expected = styled(text, marks);
  const markdown = toMarkdown(text, marks);
  expect(parsed(markdown), markdown).toEqual(expected);
  for (const source of new Set([markdown, toMarkdown(text, marks, { gfm: true })])) {
    const back = fromMarkdown(source);
    expect(styled(back.text, back.marks), source).toEqual(expected);
  }
  return markdown;
}

test.each([
  [
    'helloworld!',
    [
      [bold, 2, 8],
      [italic, 5, 10],
    ],
    'he**llo*wor***_ld_!',
  ],
  [
    'a cat',
    [
      [bold, 2, 5],
      [italic, 2, 5],
    ],
    'a ***cat***',
  ],
  [
    'a cat',
    [
      [link('/cat'), 2, 5],
      [bold, 2, 5],
    ],
    'a [**cat**](/cat)',
  ],
  ['cat ', [[bold, 0, 4]], '**cat&#x20;**'],
  ['好，的', [[bold, 0, 2]], '**好，**&#x7684;'],
  ['2 * [x]', [], '2 \\* \\[x\\]'],
  ['<img onerror=x>', [], '\\<img onerror=x>'],
  ['One.\r\nTwo.', [[bold, 6, 9]], 'One.&#xD;\\\n**Two**.'],
  ['One.\n\nTwo.\n1. Three', [], 'One.\n\nTwo.\\\n1\\. Three'],
  ['One\nTwo', [[bold, 0, 4]], '**One<br>&#xA;**&#x54;wo'],
  [
    'a`b',
    [
      [code, 0, 3],
      [bold, 2, 3],
    ],
    '`` a` ``**`b`**',
  ],
  [
    'a]: b',
    [
      [code, 0, 5],
      [link('/'), 0, 5],
    ],
    '<wbr>[`a]: b`](/)',
  ],
  ['!a', [[link('/a b'), 1, 2]], '\\![a](</a b>)'],
  [
    'a b',
    [
      [underline, 0, 1],
      [strike, 2, 3],
    ],
    '<u>a</u> <del>b</del>',
  ],
  ['', [], ''],
])('%j with %j', (text, triples, markdown) => expect(expectSurvival(text, ranges(...triples))).toBe(markdown));

test('gfm writes strike with tildes', () => {
  expect(toMarkdown('a b', ranges([strike, 2, 3]), { gfm: true })).toBe('a ~~b~~');
});

test('unsafe links, other elements and ranges past the text are left out', () => {
  const marks = ranges([link('javascript:x'), 0, 2], [{ id: 1, label: 'A' }, 0, 1], [bold, 2, 9]);
  expect(toMarkdown('go', marks)).toBe('go');
  const disguised = toMarkdown('go', ranges([link('&#106;avascript:x'), 0, 2]));
  expect(parsed(disguised)[0]).toBe('g link &#106;avascript:x');
});

test('a range inside an emoji takes all of it', () => expect(toMarkdown('🙂', ranges([bold, 1, 2]))).toBe('**🙂**'));

test('random marks over random text survive, character by character', () => {
  repeat(6, 3000, (random) => {
    const text = randomText(random);
    const all = [bold, bold, italic, italic, underline, strike, code, link(`/${randomText(random, 4)}`)];
    const triples = Array.from({ length: random.int(0, 6) }, () => [random.pick(all), ...randomRange(random, text)]);
    expectSurvival(text, ranges(...triples));
  });
});

test('so do styles that change at almost every character', () => {
  repeat(7, 2000, (random) => {
    const text = Array.from({ length: 10 }, () => random.pick([...'aaaaa. €\n'])).join('');
    const styles = [bold, italic, ...(random.next() < 0.5 ? [] : [random.pick([strike, code, link('/')])])];
    const triples = [...text].flatMap((_, at) =>
      styles.filter(() => random.next() < 0.6).map((mark) => [mark, at, at + 1]),
    );
    expectSurvival(text, ranges(...triples));
  });
});
