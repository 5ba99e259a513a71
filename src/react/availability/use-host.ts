'use client';
import { useMemo, useSyncExternalStore } from 'react';
import { MINUTE } from '../../calendar/wall-clock.js';
import { findZone } from '../../calendar/zone.js';

/** What only the browser knows. The server's HTML, and the render that hydrates it, must do without. */
export interface Host {
  /** The start of the current minute. */
  readonly now: number | undefined;
  readonly timeZone: string;
  readonly locale: string;
}

const thisMinute = (): number => Math.floor(Date.now() / MINUTE) * MINUTE;

function everyMinute(listener: () => void): () => void {
  let timer: ReturnType<typeof setTimeout>;
  const wait = (): void => {
    timer = setTimeout(() => (wait(), listener()), MINUTE - (Date.now() % MINUTE));
  };
  wait();
  // Timers stand still while a device sleeps.
  document.addEventListener('visibilitychange', listener);
  return () => {
    clearTimeout(timer);
    document.removeEventListener('visibilitychange', listener);
  };
}

export function useHost(): Host {
  const now = useSyncExternalStore(everyMinute, thisMinute, () => undefined);
  return useMemo(() => {
    if (now === undefined) return { now, timeZone: 'UTC', locale: 'en-US' };
    const { timeZone, locale } = new Intl.DateTimeFormat().resolvedOptions();
    // A system with no zone set reports "Etc/Unknown", or nothing.
    return { now, timeZone: timeZone && findZone(timeZone) ? timeZone : 'UTC', locale };
  }, [now]);
}
