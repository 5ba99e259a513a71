'use client';
import { useSyncExternalStore } from 'react';
import { findZone } from '../../calendar/zone.js';
import { describe } from '../../core/data/describe.js';
import { RangeKitError } from '../../core/index.js';

export interface Host {
  readonly timeZone: string;
  readonly locale: string;
}

/** The server's HTML, and the render that hydrates it, cannot know the browser's. */
const SERVER: Host = { timeZone: 'UTC', locale: 'en-US' };
let browser: Host | undefined;

function readHost(): Host {
  if (browser) return browser;
  const { timeZone, locale } = new Intl.DateTimeFormat().resolvedOptions();
  // A system with no zone set reports "Etc/Unknown", or nothing.
  return (browser = { timeZone: timeZone && findZone(timeZone) ? timeZone : 'UTC', locale });
}

const never = () => (): void => {};

function checkLocale(locale: string): string {
  try {
    return Intl.getCanonicalLocales(locale)[0];
  } catch {
    throw new RangeKitError(`"locale" must be a language tag such as "en-GB". It is ${describe(locale)}.`);
  }
}

/** A component's `timeZone` and `locale`, or else those that the browser had when the page first asked. */
export function useHost({ timeZone, locale }: Partial<Host>): Host {
  const host = useSyncExternalStore(never, readHost, () => SERVER);
  return { timeZone: timeZone ?? host.timeZone, locale: locale === undefined ? host.locale : checkLocale(locale) };
}
