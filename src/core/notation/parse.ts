import { describe } from '../data/describe.js';
import type { Domain } from '../domain/domain.js';
import { messageOf, ParseError } from '../errors.js';
import { checkedInterval, type Interval } from '../interval/interval.js';
import { parseTypedRange } from './typed-range.js';

/** No real value is this long, and some, such as bigints, take more than linear time to read. */
const MAX_VALUE_LENGTH = 10_000;

class Reader<T> {
  position = 0;

  constructor(
    readonly domain: Domain<T>,
    readonly text: string,
  ) {
    if (typeof text !== 'string') throw new ParseError(`Expected text, but got ${describe(text)}.`, { position: 0 });
  }

  /** Skips white space, then takes what the sticky `pattern` matches. */
  take(pattern: RegExp): string | undefined {
    while (/\s/.test(this.text.charAt(this.position))) this.position++;
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.text)?.[0];
    if (match && match.length > MAX_VALUE_LENGTH) this.fail(`a value of at most ${MAX_VALUE_LENGTH} characters`);
    this.position += match?.length ?? 0;
    return match;
  }

  fail(expected: string): never {
    const { position, text } = this;
    const found = position < text.length ? describe(text.slice(position, position + 20)) : 'the end of the text';
    throw new ParseError(`Expected ${expected} at position ${position}, but found ${found}.`, { position });
  }

  /** Gives a domain's own complaint a position. */
  at<R>(position: number, read: () => R): R {
    try {
      return read();
    } catch (cause) {
      throw new ParseError(`At position ${position}: ${messageOf(cause)}`, { position, cause });
    }
  }

  end(unbounded: number): unknown {
    const { axis } = this.domain;
    const quoted = this.take(/"(?:[^"\\]|\\[^]|""){0,10001}"/y);
    const start = this.position - (quoted?.length ?? 0);
    if (quoted) return this.at(start, () => axis.parse(quoted.slice(1, -1).replace(/\\([^])|"(")/g, '$1$2')));
    const bare = this.take(/[^,;()[\]{}"]*/y)!.trimEnd();
    // To letters, strings and ordinals, "inf" is a value.
    const wordy = axis.first !== undefined || axis.id === 'strings';
    if (!bare) return unbounded;
    if ((wordy ? /^[-−+]?∞$/ : /^[-−+]?(∞|inf|infinity)$/i).test(bare))
      return /^[-−]/.test(bare) ? -Infinity : Infinity;
    return this.at(start, () => axis.parse(bare));
  }

  range(): Interval<T> {
    // Within a list, an ordinal that is named "empty" wins over the keyword.
    const isName = this.domain.axis.members?.includes('empty' as T) && this.text.trim() !== 'empty';
    if (!isName && this.take(/empty(?=\s*([,;}]|$))|∅/iy)) return this.domain.empty;
    const start = this.position;
    const opening = this.take(/[[(]/y);
    if (!opening) {
      const typed = this.take(/[^,;()[\]{}\r\n]+/y) ?? this.fail('a range');
      return this.at(start, () => parseTypedRange(this.domain, typed.trimEnd()));
    }
    const lower = this.end(-Infinity);
    if (!this.take(/[,;]/y)) this.fail('","');
    const upper = this.end(Infinity);
    const closing = this.take(/[\])]/y) ?? this.fail('"]" or ")"');
    return this.at(start, () => checkedInterval(this.domain, lower, opening === '(', upper, closing === ')'));
  }

  finish<R>(result: R): R {
    return this.take(/$/y) === undefined ? this.fail('the end of the text') : result;
  }
}

export function parseInterval<T>(domain: Domain<T>, text: string): Interval<T> {
  const reader = new Reader(domain, text);
  return reader.finish(reader.range());
}

/** Ranges between optional braces, parted by commas, semicolons or line breaks. */
export function parseIntervals<T>(domain: Domain<T>, text: string): Interval<T>[] {
  const reader = new Reader(domain, text);
  const braced = reader.take(/\{/y);
  const ranges: Interval<T>[] = [];
  while (reader.take(braced ? /\}/y : /$/y) === undefined) {
    if (reader.position === text.length) reader.fail('"}"');
    ranges.push(reader.range());
    reader.take(/[,;]/y);
  }
  return reader.finish(ranges);
}
