import { type Axis, isInfinite } from '../domain/axis.js';
import type { Cuts } from '../interval/cut.js';
import type { Interval } from '../interval/interval.js';

/** PostgreSQL's quoting, which the parser reads for every domain. */
const quote = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

const quoteIfNeeded = (text: string): string => (/^$|^\s|\s$|[,;()[\]{}"\\∞]/.test(text) ? quote(text) : text);

export function printInterval(interval: Interval<unknown>): string {
  if (interval.isEmpty) return 'empty';
  const end = (key: unknown, unbounded: string): string =>
    isInfinite(key) ? unbounded : quoteIfNeeded(interval.domain.axis.format(key));
  const ends = `${end(interval.lowerKey, '-∞')}, ${end(interval.upperKey, '∞')}`;
  return (interval.lowerOpen ? '(' : '[') + ends + (interval.upperOpen ? ')' : ']');
}

/** PostgreSQL has no year zero and no signed years. */
function postgresTime(iso: string): string {
  const [, year, rest] = /^([-+]?\d+)(.*)/.exec(iso)!;
  return String(+year > 0 ? +year : 1 - +year).padStart(4, '0') + rest + (+year > 0 ? '' : ' BC');
}

/** Printing cuts as they are gives discrete ranges the half-open form that PostgreSQL itself prints. */
export function printPostgresRange(axis: Axis, { lo, hi }: Cuts): string {
  const end = (key: unknown): string => {
    if (isInfinite(key)) return '';
    const text = axis.id === 'instants' ? postgresTime(axis.format(key)) : axis.format(key);
    return /^[\w.+-]+$/.test(text) ? text : quote(text);
  };
  return `${lo.above || isInfinite(lo.key) ? '(' : '['}${end(lo.key)},${end(hi.key)}${hi.above ? ']' : ')'}`;
}
