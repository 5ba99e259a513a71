import { Rangeable, type Span } from 'rangekit';

/** What the sample marks: the standard styles, and a few kinds of entity. */
export type NovelMark = { type: 'bold' | 'italic' } | 'Person' | 'Place' | 'Time' | 'Thing';

const PHRASES: [NovelMark, string][] = [
  ['Person', 'Mara|the ferryman|her older brother|Tobias|the harbour clerk|a tired surveyor|Ines|the miller’s son'],
  [{ type: 'italic' }, 'quietly mended|had forgotten|went looking for|refused to sell|counted|dreamed of|carried'],
  ['Thing', 'the brass compass|a letter|three lanterns|the last map|an empty trunk|the tide tables|a borrowed coat'],
  ['Place', 'at the north pier|in Saltmere|behind the chapel|on the coast road|under the old bridge|near the weir'],
  ['Time', 'before dawn|that winter|on market day|at noon|long after supper|in early spring|the next morning'],
];
const LINKS = [', and ', ', while ', ', although ', '; meanwhile '];

/**
 * A made-up text of exactly `characters` UTF-16 units with exactly `spans` ranges, the same on every call. Ranges lie
 * on phrases and overlap. It throws if the text is too short to hold that many, at about one in 15 characters.
 */
export function novel(characters: number, spans: number): { text: string; marks: Rangeable<NovelMark> } {
  let seed = 1;
  const random = (below: number) => (seed = (seed * 48271) % 2147483647) % below;
  const parts = PHRASES.map(([mark, phrases]) => [mark, phrases.split('|')] as const);
  const candidates: [NovelMark, Span][] = [];

  let text = '';
  for (let opening = true; text.length < characters;) {
    const starts = parts.map(([mark, phrases], index) => {
      const phrase = phrases[random(phrases.length)];
      if (index > 0) text += ' ';
      const from = text.length;
      text += opening && index === 0 ? phrase[0].toUpperCase() + phrase.slice(1) : phrase;
      candidates.push([mark, { from, to: text.length }]);
      return from;
    });
    if (random(4) === 0) candidates.push([{ type: 'bold' }, { from: starts[1], to: starts[3] - 1 }]);
    opening = random(3) > 0;
    text += opening ? (random(5) ? '. ' : '.\n') : LINKS[random(LINKS.length)];
  }

  const usable = candidates.filter(([, { to }]) => to <= characters);
  if (usable.length < spans) throw new RangeError(`${characters} characters hold at most ${usable.length} spans.`);
  // Each is taken with the chance that leaves exactly enough for the rest.
  let wanted = spans;
  const chosen = usable.filter((_, index) => random(usable.length - index) < wanted && wanted-- > 0);
  return { text: text.slice(0, characters), marks: Rangeable.from(chosen) };
}
