import { RangeSet, instants } from 'rangekit';
import { readBusy } from 'rangekit/calendar';
import { afterAll, beforeAll, describe, expect } from 'vitest';

const HOSTS = { UTC: 0, 'America/Los_Angeles': 480, 'Asia/Kathmandu': -345 };

/** Runs the tests once for each host zone, after checking that `Date` really follows it. */
export function describeOnEachHost(name, define) {
  describe.each(Object.entries(HOSTS))(`${name}, with the host in %s`, (host, minutesBehind) => {
    const original = process.env.TZ;
    beforeAll(() => {
      process.env.TZ = host;
      expect(new Date('2026-01-15T00:00Z').getTimezoneOffset()).toBe(minutesBehind);
    });
    afterAll(() => {
      if (original === undefined) delete process.env.TZ;
      else process.env.TZ = original;
    });
    define();
  });
}

const short = (date) => date.toISOString().replace(/(:00)?\.000Z$|Z$/, '');

/** Ranges in UTC as `2026-03-02T09:00/10:00`. The end has a date only where it differs. */
export const show = (set) =>
  [...set].map(({ lower, upper }) => {
    const [from, to] = [short(lower), short(upper)];
    return `${from}/${to.replace(from.slice(0, 11), '')}`;
  });

/** The inverse of `show`. */
export const setOf = (...ranges) =>
  RangeSet.from(
    instants,
    ranges.map((range) => {
      const [from, to] = range.split('/');
      return { from: new Date(`${from}Z`), to: new Date(`${to.includes('T') ? '' : from.slice(0, 11)}${to}Z`) };
    }),
  );

export const component = (name, ...lines) => [`BEGIN:${name}`, ...lines, `END:${name}`].join('\r\n');
export const event = (...lines) => component('VEVENT', ...lines);
export const calendar = (...parts) => `${component('VCALENDAR', ...parts)}\r\n`;

export const YEAR = { from: '2026-01-01', to: '2027-01-01', timeZone: 'UTC' };
export const busyIn = (ics, options = {}) => show(readBusy(ics, { ...YEAR, ...options }));
