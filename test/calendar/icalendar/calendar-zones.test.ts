import { ParseError } from 'rangekit';
import { expect, test } from 'vitest';
import { WINDOWS_TO_IANA_MAP } from 'windows-iana';
import { busyIn, calendar, component, event } from '../samples.js';

/** Every night of the year in the zone, at an hour that clock changes reach. */
const nightsIn = (tzid, ...definitions) =>
  busyIn(calendar(event(`DTSTART;TZID=${tzid}:20260101T023000`, 'DURATION:PT1H', 'RRULE:FREQ=DAILY'), ...definitions));
const observance = (name, start, from, to, ...lines) =>
  component(name, `DTSTART:${start}`, `TZOFFSETFROM:${from}`, `TZOFFSETTO:${to}`, ...lines);
const likeBerlin = (tzid) =>
  component(
    'VTIMEZONE',
    `TZID:${tzid}`,
    observance('STANDARD', '16010101T030000', '+0200', '+0100', 'RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=10'),
    observance('DAYLIGHT', '16010101T020000', '+0100', '+0200', 'RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=3'),
  );

test('an IANA name needs no VTIMEZONE, and outranks one', () => {
  const nights = nightsIn('America/New_York');
  expect([nights[0], nights[181]]).toEqual(['2026-01-01T07:30/08:30', '2026-07-01T06:30/07:30']);
  expect(nightsIn('America/New_York', likeBerlin('America/New_York'))).toEqual(nights);
});

test.each([
  ['W. Europe Standard Time', 'Europe/Berlin'],
  ['"Pacific Standard Time"', 'America/Los_Angeles'],
  ['Mountain Standard Time (Mexico)', 'Etc/GMT+7'],
  ['Central Asia Standard Time', 'Etc/GMT-6'],
  ['"(UTC+04:00) Izhevsk, Samara (RTZ 3)"', 'Europe/Samara'],
  ['GMT Standard Time', 'Europe/London'],
  ['"(UTC-05:00) Eastern Time (US & Canada)"', 'America/New_York'],
  ['(UTC-06:00) Central Time (US and Canada)', 'America/Chicago'],
  ['"(GMT-08:00) Pacific Time (US & Canada); Tijuana"', 'America/Los_Angeles'],
  ['Mountain Time (US & Canada)', 'America/Denver'],
  ['"(UTC-07:00) Arizona"', 'America/Phoenix'],
  ['"(UTC-07:00) Chihuahua, La Paz, Mazatlan"', 'America/Mazatlan'],
  ['"(UTC-04:00) Georgetown, La Paz, Manaus, San Juan"', 'America/La_Paz'],
  ['"(GMT) Greenwich Mean Time : Dublin, Edinburgh, Lisbon, London"', 'Europe/London'],
  ['"(UTC+00:00) Monrovia, Reykjavik"', 'UTC'],
  ['"(UTC+01:00) Amsterdam, Berlin, Bern, Rom, Stockholm, Wien"', 'Europe/Berlin'],
  ['"Brussels, Copenhagen, Madrid, Paris"', 'Europe/Paris'],
  ['(GMT+01.00) Sarajevo/Warsaw/Zagreb', 'Europe/Warsaw'],
  ['"(UTC+05:30) Chennai, Kolkata, Mumbai, New Delhi"', 'Asia/Kolkata'],
  ['"(UTC+10:00) Canberra, Melbourne, Sydney"', 'Australia/Sydney'],
  ['"(UTC+10:00) Brisbane"', 'Australia/Brisbane'],
  ['"(UTC-11:00) Coordinated Universal Time-11"', 'Etc/GMT+11'],
  ['"tzone://Microsoft/Utc"', 'UTC'],
  ['GMT+0545', 'Asia/Kathmandu'],
  ['/mozilla.org/20070129_1/Europe/Paris', 'Europe/Paris'],
])('%s is %s', (tzid, iana) => {
  expect(nightsIn(tzid)).toEqual(nightsIn(iana));
});

test('every Windows name resolves', () => {
  for (const name of new Set(WINDOWS_TO_IANA_MAP.map(({ windowsName }) => windowsName))) {
    expect(busyIn(calendar(event(`DTSTART;TZID=${name}:20260601T090000`, 'DURATION:PT1H'))), name).toHaveLength(1);
  }
});

test.each([
  ['Customized Time Zone', 'Customized Time Zone'],
  ['"Office, east"', 'Office\\, east'],
  ['EST', 'EST'],
])('%s means what its VTIMEZONE says', (parameter, property) => {
  expect(nightsIn(parameter, likeBerlin(property))).toEqual(nightsIn('Europe/Berlin'));
});

test('a VTIMEZONE may list its changes, and its rules may end', () => {
  const zone = component(
    'VTIMEZONE',
    'TZID:Island',
    observance('DAYLIGHT', '19800401T000000', '-0330', '-0230', 'RRULE:FREQ=YEARLY;UNTIL=19900401T033000Z'),
    observance('STANDARD', '19801001T000000', '-0230', '-0330', 'RDATE:19901001T000000'),
  );
  const noons = ['1975', '1990', '2026'].map((year) =>
    event(`DTSTART;TZID=Island:${year}0701T120000`, 'DURATION:PT1H'),
  );
  expect(busyIn(calendar(zone, ...noons), { from: '1970-01-01' })).toEqual([
    '1975-07-01T15:30/16:30',
    '1990-07-01T14:30/15:30',
    '2026-07-01T15:30/16:30',
  ]);
});

test.each(['Atlantis/Capital', 'Customized Time Zone', 'BST', '(UTC+01:00) Our office', '(UTC+09:00) Paris', 'La Paz'])(
  'refuses to guess %s',
  (tzid) => {
    expect(() => nightsIn(`"${tzid}"`)).toThrow(ParseError);
    expect(() => nightsIn(`"${tzid}"`)).toThrow(`Line 3: the time zone "${tzid}"`);
  },
);
