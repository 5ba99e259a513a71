import { Rangeable } from 'rangekit';
import { seeded } from '../support/random.js';

export const bold = { type: 'bold' };
export const italic = { type: 'italic' };
export const underline = { type: 'underline' };
export const strike = { type: 'strike' };
export const code = { type: 'code' };
export const link = (href) => ({ type: 'link', href });

/** A Rangeable from `[element, from, to]` triples. */
export const ranges = (...triples) => Rangeable.from(triples.map(([element, from, to]) => [element, { from, to }]));

/** The text under each range, by position. */
export const quotes = ({ text, annotations }) => annotations.spans().map(({ from, to }) => text.slice(from, to));

const pieces = [
  ...'aaabbé1 2  \t*_`~[]()<>!#&;:\\-+=.|"\'',
  ...'好，的。€\u00a0\u3000\u2028\u0301\u200d\u000b\u000c\u0085שم',
  ...['\n', '\n', '\n\n', '\r\n', '\r', '    ', '🙂', '𝒜', '👩‍👩‍👧', '🇵🇹', '&amp;', '&#65;', '<b>', '1. ', '```', ']:'],
];

/** Text that is dense with whatever formats get wrong. */
export const randomText = (random, most = 14) =>
  Array.from({ length: random.int(1, most) }, () => random.pick(pieces)).join('');

/** A range that is not empty, and cuts no code point. */
export function randomRange(random, text) {
  const characters = [...text];
  const first = random.int(0, characters.length - 1);
  const last = random.int(first + 1, characters.length);
  return [first, last].map((count) => characters.slice(0, count).join('').length);
}

/** Runs a check many times over one seeded generator. */
export function repeat(seed, times, check) {
  const random = seeded(seed);
  for (let round = 0; round < times; round++) check(random);
}

export const utf8 = (text) => new TextEncoder().encode(text);
export const utf16le = (text) => new Uint8Array(Buffer.from(text, 'utf16le'));
export const utf16be = (text) => new Uint8Array(Buffer.from(text, 'utf16le').swap16());
