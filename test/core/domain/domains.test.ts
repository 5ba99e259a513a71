import { days, defineDomain, InvalidIntervalError, letters, ordinals, RangeKitError, RangeSet } from 'rangekit';
import { Temporal } from 'temporal-polyfill';
import { expect, it } from 'vitest';

const monthNames = 'January February March April May June July August September October November December'.split(' ');

it('ordinals keep their order and refuse others by name', () => {
  const months = ordinals(monthNames);
  expect([...months.closed('March', 'June')]).toEqual(['March', 'April', 'May', 'June']);
  expect(() => months.closed('March', 'Smarch')).toThrow(/"Smarch" is not one of/);
  expect([months.all.size, months.all.min, months.all.max]).toEqual([12, 'January', 'December']);
  expect(`${RangeSet.of(months.closed('March', 'June')).complement()}`).toBe('{[January, February], [July, December]}');
  expect(months.all.equals(ordinals(monthNames).all)).toBe(true);
  expect(() => months.all.overlaps(ordinals(['a']).all)).toThrow(InvalidIntervalError);
  for (const bad of [[], ['a', 'a'], [{}], 'abc']) expect(() => ordinals(bad)).toThrow(RangeKitError);
});

it('letters count as spreadsheet columns', () => {
  expect([letters.closed('A', 'XFD').size, letters.atMost('C').size]).toEqual([16_384, 3]);
  expect([...letters.closed('AZ', 'BA'), ...letters.closed('ZZ', 'AAA')]).toEqual(['AZ', 'BA', 'ZZ', 'AAA']);
  expect(letters.greaterThan('ZZZZZZZZZZY').first(3)).toEqual(['ZZZZZZZZZZZ']);
});

it('days follow the calendar in every century', () => {
  expect(['1900', '2000', '0004'].map((y) => days.closed(`${y}-02-28`, `${y}-03-01`).size)).toEqual([2, 3, 3]);
  expect(days.atLeast('9999-12-31').first(2)).toEqual(['9999-12-31']);
  expect(days.atMost('0001-01-01').last(2)).toEqual(['0001-01-01']);
});

it('Temporal.PlainDate can be a domain', () => {
  const dates = defineDomain({
    name: 'dates',
    compare: Temporal.PlainDate.compare,
    next: (date) => date.add({ days: 1 }),
    previous: (date) => date.subtract({ days: 1 }),
    distance: (from, to) => from.until(to).days,
    parse: (text) => Temporal.PlainDate.from(text),
  });
  const leave = RangeSet.parse(dates, '2024-02-27..2024-02-29, [2024-03-01, 2024-03-04)');
  expect([`${leave}`, leave.size]).toEqual(['{[2024-02-27, 2024-03-03]}', 6]);
  expect(RangeSet.fromJSON(JSON.stringify(leave), dates).equals(leave)).toBe(true);
  expect(() => RangeSet.fromJSON(JSON.stringify(leave))).toThrow(/dates.*Pass it to fromJSON/);
  expect(() => leave.add(42)).toThrow(InvalidIntervalError);
});

it('IPv4 addresses can be a domain, up to the last one', () => {
  const toNumber = (address) => address.split('.').reduce((sum, part) => sum * 256 + Number(part), 0);
  const toAddress = (n) => (n >= 0 && n < 2 ** 32 ? [24, 16, 8, 0].map((s) => (n >>> s) & 255).join('.') : undefined);
  const ipv4 = defineDomain({
    name: 'ipv4',
    compare: (a, b) => toNumber(a) - toNumber(b),
    next: (a) => toAddress(toNumber(a) + 1),
    previous: (a) => toAddress(toNumber(a) - 1),
    distance: (a, b) => toNumber(b) - toNumber(a),
  });
  const all = RangeSet.of(ipv4.closed('0.0.0.0', '127.255.255.255'), ipv4.closed('128.0.0.0', '255.255.255.255'));
  expect([all.count, all.size, all.complement().isEmpty]).toEqual([1, 2 ** 32, true]);
  expect(RangeSet.fromJSON(JSON.stringify(all), ipv4).equals(all)).toBe(true);
  expect(() => all.add('localhost')).toThrow(/"localhost" is not a value of ipv4/);
});

it('a definition must be whole, and able to store its values', () => {
  expect(() => defineDomain({ name: 'half', compare: (a, b) => a - b, next: (n) => n + 1 })).toThrow(
    /next and previous/,
  );
  const dates = defineDomain({ name: 'dates', compare: Temporal.PlainDate.compare });
  expect(() => dates.point(Temporal.PlainDate.from('2026-01-01')).toJSON()).toThrow(/format and parse/);
});
