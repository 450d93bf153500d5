import { describe, expect, it, vi } from 'vitest';
import { ColumnSet } from '../../../expressions/index.ts';
import { deskColumns, desks } from '../fixtures.ts';

const calculated = (expressions) => ({
  ...deskColumns,
  ...Object.fromEntries(
    Object.entries(expressions).map(([id, expression]) => [id, { dataType: 'number', expression }]),
  ),
});
const chain = (length, link) =>
  calculated(
    Object.fromEntries(Array.from({ length }, (_, n) => [`c${n}`, n ? link(`[c${n - 1}]`) : '[v]'])),
  );

describe('calculated columns', () => {
  it('use each other in any order, and know their dependencies', () => {
    const set = new ColumnSet({
      columns: { ...calculated({ c: '[b] + [g]', b: '[v] * 2' }), g: { valueGetter: ({ data }) => data.w } },
    });
    expect(set.reader('c')(desks[1])).toBe(63);
    expect(set.dependencies('c')).toEqual(['b', 'g', 'v']);
    expect(set.dependents('v')).toEqual(['b', 'c']);
    expect(set.dependents('c')).toEqual([]);
  });

  it('name the members of a cycle, and the rest keeps working', () => {
    const set = new ColumnSet({
      columns: calculated({ user: '[a]', a: '1 + [b]', b: '[c]', c: '[a]', self: '[self]', fine: '[v]' }),
    });
    expect(set.error('a')).toEqual({
      message: 'Columns use each other in a cycle: [a] → [b] → [c] → [a].',
      start: 4,
      end: 7,
    });
    expect(set.error('self').message).toContain('[self] → [self]');
    expect(() => set.reader('user')(desks[0])).toThrow('The column [a] has an error: Columns use each other');
    expect(set.compile('[user] > 1').error).toMatchObject({ start: 0, end: 6 });
    expect(set.error('fine')).toBeUndefined();
    expect(set.reader('fine')(desks[0])).toBe(10);
  });

  it('keep the dependencies of a bad expression', () => {
    const set = new ColumnSet({ columns: calculated({ bad: '[gone] + [v]' }) });
    expect(set.dependents('v')).toEqual(['bad']);
  });

  it('refuse kinds of expression that have no value', () => {
    const set = new ColumnSet({ columns: calculated({ moved: 'ABSOLUTE_CHANGE([w])' }) });
    expect(set.error('moved').message).toContain('not allowed here');
  });

  it('fail only for the rows where a host callback throws', () => {
    const valueGetter = ({ data }) => (data.v === 10 ? JSON.parse('{') : 1);
    const read = new ColumnSet({ columns: { ...calculated({ c: '[g] + 1' }), g: { valueGetter } } }).reader(
      'c',
    );
    expect(() => read(desks[0])).toThrow('JSON');
    expect(read(desks[1])).toBe(2);
  });

  it('compute a shared column once, and see a row that was changed in place', () => {
    const read = new ColumnSet({ columns: chain(60, (last) => `${last} + ${last}`) }).reader('c59');
    const data = { v: 1 };
    expect(read(data)).toBe(2 ** 59);
    data.v = 2;
    expect(read(data)).toBe(2 ** 60);
  });

  it('run a long chain, and name the limit on a longer one', () => {
    const set = new ColumnSet({ columns: chain(1200, (last) => last) });
    expect(set.reader('c999')({ v: 1 })).toBe(1);
    expect(set.error('c1199').message).toContain('1000 operations');
  });

  it("are computed from a group's aggregates", () => {
    const set = new ColumnSet({ columns: calculated({ ratio: '[v] / [w]', total: 'SUM([v])' }) });
    const sums = (id) => ({ v: 100, w: 10 })[id];
    expect(set.groupReader('ratio')(sums)).toBe(10);
    expect(set.compile('[v] > [w]').evaluateGroup(sums)).toBe(true);
    expect(set.groupReader('v')).toBeUndefined();
    expect(set.groupReader('total')).toBeUndefined();
  });
});

describe('a set built from the previous one', () => {
  const expressions = {
    a: '[v] * 2',
    b: '[a] + 1',
    q: "QUERY('Q')",
    r: "VAR('r')",
    f: 'F()',
    text: "[desk] = 'a'",
    day: "IS_HOLIDAY('2024-01-01')",
    sum: 'SUM([w])',
  };
  const run = () => 1;
  const rows = () => desks;
  const environment = (changed?) => ({
    columns: calculated({ ...expressions, ...changed }),
    queries: { Q: '1' },
    variables: { r: [1] },
    functions: { F: { run } },
    holidays: [new Date(2024, 0, 1)],
    rows,
  });

  it.each([
    ['nothing', environment(), []],
    ['spacing', environment({ a: ' MUL([v],2)' }), []],
    ['another column', environment({ more: '1' }), []],
    ['an expression', environment({ a: '[v] * 3' }), ['a', 'b']],
    [
      'a field',
      { ...environment(), columns: { ...environment().columns, v: { dataType: 'number', field: 'w' } } },
      ['v', 'a', 'b'],
    ],
    ['a query', { ...environment(), queries: { Q: '2' } }, ['q']],
    ['a variable', { ...environment(), variables: { r: [2] } }, ['r']],
    ['a function', { ...environment(), functions: { F: { run: () => 2 } } }, ['f']],
    ['holidays', { ...environment(), holidays: [] }, ['day']],
    ['the rows', { ...environment(), rows: () => [] }, ['sum']],
  ])('has new readers only where needed, after a change of %s', (_, next, renewed) => {
    const before = new ColumnSet(environment());
    const after = new ColumnSet(next, before);
    expect(Object.keys(environment().columns).filter((id) => before.reader(id) !== after.reader(id))).toEqual(
      renewed,
    );
  });

  it('follows the case setting', () => {
    const before = new ColumnSet(environment());
    const after = new ColumnSet({ ...environment(), caseSensitive: true }, before);
    expect(before.reader('text')(desks[0])).toBe(true);
    expect(after.reader('text')(desks[0])).toBe(false);
    expect(after.reader('a')).toEqual(before.reader('a'));
  });
});

describe('aggregated columns', () => {
  function live(expressions, more = {}) {
    let data = desks;
    const rows = vi.fn(() => data);
    const set = new ColumnSet({ columns: calculated(expressions), rows, primaryKey: ({ t }) => t, ...more });
    const update = (index, patch) => {
      const originalData = data[index];
      data = data.with(index, { ...originalData, ...patch });
      return set.refresh([{ type: 'update', primaryKey: originalData.t, data: data[index], originalData }]);
    };
    return { set, rows, update, values: (id) => data.map((item) => set.reader(id)(item)) };
  }

  it('take one pass, when first read', () => {
    const { rows, values, update } = live({ share: 'PERCENTAGE([v])' });
    update(0, { v: 110 });
    expect(rows).toHaveBeenCalledTimes(0);
    expect(values('share')).toEqual([55, 15, 10, 20]);
    expect(rows).toHaveBeenCalledTimes(1);
  });

  it('are renewed, with their dependents, only by changes to their inputs', () => {
    const { set, values, update } = live({
      double: '[v] * 2',
      max: 'MAX([double])',
      gap: '[max] - [w]',
      run: 'CUMUL(SUM([w]), OVER([t]))',
    });
    const ids = ['double', 'max', 'gap', 'run'];
    expect(values('gap')).toEqual([79, 77, 79, 75]);
    expect(values('run')).toEqual([1, 4, 5, 10]);
    const before = ids.map((id) => set.reader(id));
    expect(update(3, { v: 0 })).toEqual(['max', 'gap']);
    const renewed = ids.filter((id, index) => set.reader(id) !== before[index]);
    expect(renewed).toEqual(['max', 'gap']);
    expect(values('gap')).toEqual([59, 57, 59, 55]);
    expect(values('run')).toEqual([1, 4, 5, 10]);
    expect(update(0, { desk: 'C' })).toEqual([]);
    expect(set.refresh([{ type: 'delete', primaryKey: 9 }]).sort()).toEqual(['gap', 'max', 'run']);
    expect(set.refresh().sort()).toEqual(['gap', 'max', 'run']);
  });

  it('find a replaced row without a primary key', () => {
    const { values, update } = live({ run: 'CUMUL(SUM([w]), OVER([t]))' }, { primaryKey: undefined });
    values('run');
    update(0, { desk: 'C' });
    expect(values('run')).toEqual([1, 4, 5, 10]);
  });

  it('keep compiled conditions current', () => {
    const { set, update } = live({ total: 'SUM([v])' });
    const conditions = ['SUM([v]) > 100', '[total] > 100'].map((source) => set.compile(source));
    for (const { test, dependsOnRows } of conditions) {
      expect(test(desks[1])).toBe(false);
      expect(dependsOnRows).toBe(true);
    }
    update(0, { v: 11 });
    expect(conditions.map(({ test }) => test(desks[1]))).toEqual([true, true]);
  });

  it('do not repeat a pass that failed', () => {
    const { set, rows } = live({ total: 'SUM(F())' }, { functions: { F: { run: () => JSON.parse('{') } } });
    for (const data of desks) expect(() => set.reader('total')(data)).toThrow('The function F failed');
    expect(rows).toHaveBeenCalledTimes(1);
  });

  it('follow the clock on request', () => {
    let now = new Date(2024, 0, 1).getTime();
    const { set, values } = live(
      { year: 'YEAR_OF(NOW())', top: 'MAX([year])', other: 'SUM([v])' },
      { now: () => now },
    );
    expect(values('top')[0]).toBe(2024);
    now = new Date(2025, 0, 1).getTime();
    expect(set.refreshClock()).toEqual(['year', 'top']);
    expect(values('top')[0]).toBe(2025);
  });
});
