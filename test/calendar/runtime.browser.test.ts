import { expandWeekly, readBusy, weeklyHours, writeFreeBusy } from 'rangekit/calendar';
import { expect, test } from 'vitest';

test("zones, files and the writer work on a browser's own Intl, Blob and crypto", async () => {
  const week = { timeZone: 'Australia/Lord_Howe', from: '2026-03-30', to: '2026-04-06' };
  const sunday = expandWeekly(weeklyHours({ sun: '00:00-24:00' }), week);
  expect(sunday.size / 3_600_000).toBe(24.5);
  const bytes = await new Blob([writeFreeBusy(sunday)]).arrayBuffer();
  expect(readBusy(bytes, week).equals(sunday)).toBe(true);
});
