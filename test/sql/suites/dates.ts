import { describe, expect, test } from 'vitest';
import { createColumn } from '../support/engine.ts';

export function describeDates(engine) {
  const column = (kind, values, options) => createColumn(engine, kind, values, options);

  describe.each(['date', 'datetime', 'instant'])('a column of the kind %s', (kind) => {
    const days = (...values) =>
      column(
        kind,
        values.map((day) => (kind === 'instant' && /^\d/.test(day) ? `${day}T12:00:00Z` : day)),
      );

    test.each([
      ['lte', '9999-12-31', 1],
      ['gt', '9999-12-31', 0],
      ['gte', '0001-01-01', 1],
      ['eq', '0001-01-01', 0],
    ])('takes the bound %s %s', async (operator, value, count) => {
      const { filtered } = await days('2024-03-10');
      expect(await filtered(operator, value, { timeZone: 'America/New_York' })).toHaveLength(count);
    });

    describe.runIf(engine.hasInfinity)('that holds infinity', () => {
      const unending = () => days('infinity', '2024-03-10', '-infinity');

      test('sorts it outside all days', async () => {
        expect(await (await unending()).sorted()).toEqual([
          '-infinity',
          expect.stringContaining('2024-03-10'),
          'infinity',
        ]);
      });

      test('opens its group', async () => {
        expect(await (await unending()).groups({ timeZone: 'Europe/Oslo' })).toContainEqual([
          'infinity',
          [1],
        ]);
      });

      test('finds it after every day', async () => {
        expect(await (await unending()).passing("[x] > '9999-12-31'")).toEqual(['infinity']);
      });

      test('gives it no year', async () => {
        const blanks = await (
          await unending()
        ).passing('IS_BLANK(YEAR_OF([x]))', { timeZone: 'Europe/Oslo' });
        expect(blanks).toEqual(['infinity', '-infinity']);
      });
    });
  });

  describe('a timestamp with no zone, declared as an instant', () => {
    const stamps = () =>
      column('datetime', ['2024-03-10T23:30:00'], { columns: { id: 'integer', x: 'instant' } });

    test('is in UTC', async () => {
      expect(await (await stamps()).cells()).toEqual(['2024-03-10T23:30:00.000Z']);
    });

    test("falls on a day in the user's zone", async () => {
      expect(await (await stamps()).filtered('eq', '2024-03-11', { timeZone: 'Europe/Oslo' })).toHaveLength(
        1,
      );
    });
  });

  describe('the hour that the clocks repeat', () => {
    const timeZone = 'America/New_York';
    const MOMENTS = ['2024-11-03T05:30:00.000Z', '2024-11-03T06:30:00.000Z'];

    test('has a group for each moment', async () => {
      const { groups } = await column('instant', MOMENTS);
      expect(await groups({ timeZone })).toEqual([
        [MOMENTS[0], [1]],
        [MOMENTS[1], [2]],
      ]);
    });

    test('is two hours', async () => {
      const { groups } = await column('instant', MOMENTS);
      const byHour = {
        timeZone,
        columns: { hour: { expression: 'HOUR([x])' } },
        groupBy: [{ field: 'hour' }],
      };
      expect(await groups(byHour)).toEqual([
        ['2024-11-03T05:00:00.000Z', [1]],
        ['2024-11-03T06:00:00.000Z', [2]],
      ]);
    });
  });

  test('microseconds belong to their millisecond, before 1970 too', async () => {
    const { groups } = await column('instant', ['1969-12-31T23:59:59.9996Z', '1969-12-31T23:59:59.9991Z']);
    expect(await groups()).toEqual([['1969-12-31T23:59:59.999Z', [1, 2]]]);
  });

  describe.each([
    ['Asia/Kolkata', '2024-03-10', '2024-03-09T18:30Z', '2024-03-10T18:30Z'],
    ['Asia/Calcutta', '2024-03-10', '2024-03-09T18:30Z', '2024-03-10T18:30Z'],
    ['Europe/Kyiv', '2024-03-31', '2024-03-30T22:00Z', '2024-03-31T21:00Z'],
    ['CET', '2024-07-01', '2024-06-30T22:00Z', '2024-07-01T22:00Z'],
    // Havana changes its clocks at midnight, and Apia left out 30 December 2011.
    ['America/Havana', '2024-03-10', '2024-03-10T05:00Z', '2024-03-11T04:00Z'],
    ['America/Havana', '2024-11-03', '2024-11-03T04:00Z', '2024-11-04T05:00Z'],
    ['Pacific/Apia', '2011-12-29', '2011-12-29T10:00Z', '2011-12-30T10:00Z'],
    ['Pacific/Apia', '2011-12-31', '2011-12-30T10:00Z', '2011-12-31T10:00Z'],
  ])('in %s, the day %s', (timeZone, day, start, end) => {
    const edges = [start, end].flatMap((time) =>
      [-1, 0].map((shift) => new Date(Date.parse(time) + shift).toJSON()),
    );

    test('is what a filter finds', async () => {
      const { filtered } = await column('instant', edges);
      expect(await filtered('eq', day, { timeZone })).toEqual(edges.slice(1, 3));
    });

    test('is what an expression finds', async () => {
      const { passing } = await column('instant', edges);
      expect(await passing(`DAY([x]) = '${day}'`, { timeZone })).toEqual(edges.slice(1, 3));
    });
  });
}
