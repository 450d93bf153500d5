import { expect, it } from 'vitest';
import { readValue, toText, toTime } from '../../../expressions/values/index.ts';
import { inZone, ZONES } from '../fixtures.ts';

it.each(ZONES)('keeps a date with no time on its day in %s', (zone) => {
  inZone(zone, () => {
    for (const text of ['2024-03-10', '2024-09-08', '0099-12-31']) {
      expect(toText(text, 'date')).toEqual(text);
      expect(toText(readValue(text, 'date').value)).toEqual(text);
    }
    expect(new Date(toTime('2024-03-10')).getDate()).toBe(10);
    expect(toTime('2024-03-10T02:30+09:00')).toBe(Date.UTC(2024, 2, 9, 17, 30));
    expect(toTime('2023-02-29')).toBeNaN();
  });
});

it('runs its zone tests in other zones', () => {
  inZone('Asia/Tokyo', () => expect(new Date(2024, 2, 10).getTimezoneOffset()).toBe(-540));
});
