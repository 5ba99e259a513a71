import type { ParseError, Span } from '../core/index.js';
import { errorAtLine, show } from './messages.js';
import { createRuler, unitNames, type OffsetUnit, type Ruler } from './ruler.js';

/** What a file says about where one annotation lies, in the file's own unit. */
export interface Claim {
  line: number;
  fragments: Span[];
  /** The fragments' text, joined by spaces, if the file repeats it. */
  quote?: string;
}

/** A quote sits on one line, where editors trim trailing blanks and may recompose accents. */
const asQuoted = (text: string): string =>
  text
    .replace(/\r\n|\s/g, ' ')
    .trimEnd()
    .normalize();

/** The claim's fragments in UTF-16, or what is wrong with it. */
function locate(text: string, { fragments, quote }: Claim, ruler: Ruler): Span[] | string {
  const spans: Span[] = [];
  for (const { from, to } of fragments) {
    if (to > ruler.length) return `the span ${from}–${to} runs past the end of the text, at ${ruler.length}.`;
    const span = { from: ruler.toUtf16(from), to: ruler.toUtf16(to) };
    if (Number.isNaN(span.from + span.to)) return `the span ${from}–${to} cuts a character in two.`;
    spans.push(span);
  }
  if (quote === undefined) return spans;
  const found = spans.map(({ from, to }) => text.slice(from, to)).join(' ');
  if (found === quote || asQuoted(found) === asQuoted(quote)) return spans;
  const place = fragments.map(({ from, to }) => `${from}–${to}`).join(', ');
  return `the text at ${place} is ${show(found)}, but the file quotes ${show(quote)}.`;
}

/** Every claim's fragments in UTF-16, if they all fit the text by this ruler. */
export function tryLocating(text: string, claims: readonly Claim[], ruler: Ruler): Span[][] | undefined {
  const located: Span[][] = [];
  for (const claim of claims) {
    const spans = locate(text, claim, ruler);
    if (typeof spans === 'string') return undefined;
    located.push(spans);
  }
  return located;
}

function suggestCause(text: string, claims: readonly Claim[], unit: OffsetUnit): string {
  const fits = (candidate: string, by: OffsetUnit): boolean =>
    tryLocating(candidate, claims, createRuler(candidate, by)) !== undefined;
  const other = (Object.keys(unitNames) as OffsetUnit[]).find((by) => by !== unit && fits(text, by));
  if (other) return ` The offsets fit as ${unitNames[other]}: pass { unit: '${other}' }.`;
  const form = ['NFC', 'NFD'].find((name) => fits(text.normalize(name), unit));
  if (form)
    return ` The offsets fit the text in Unicode form ${form}: its accents were re-encoded after it was annotated.`;
  return ' Was the text changed after it was annotated?';
}

/** The error for claims that do not all fit: it names the first that fails, and a reading under which all would. */
export function misfitError(text: string, claims: readonly Claim[], unit: OffsetUnit): ParseError {
  const ruler = createRuler(text, unit);
  const claim = claims.find((candidate) => typeof locate(text, candidate, ruler) === 'string')!;
  return errorAtLine(claim.line, `${locate(text, claim, ruler) as string}${suggestCause(text, claims, unit)}`);
}
