// What must be on screen, worked out naively. page/screen.mjs checks it.

const SHOWN = 12;

/** The first rows, in order, known by one field. */
export const firstRows = (rows, field = 'name') => ({
  ordered: rows.slice(0, SHOWN).map((row) => row[field]),
});

/** Compares rows by `{ field, dir }` keys, blanks last. */
export function comparator(sort, compareText) {
  return (a, b) => {
    for (const { field, dir } of sort) {
      const [x, y] = [a[field] ?? '', b[field] ?? ''];
      if (x === y) continue;
      if (x === '' || y === '') return x === '' ? 1 : -1;
      return dir * (compareText ? compareText(x, y) : x < y ? -1 : 1);
    }
    return 0;
  };
}

/** The first rows of a stable sort. */
export function firstSorted(rows, compare, field) {
  let best = [];
  for (const row of rows)
    if (best.length < SHOWN || compare(row, best.at(-1)) < 0)
      best = [...best, row].sort(compare).slice(0, SHOWN);
  return firstRows(best, field);
}

/** The ids around the middle of a sort. The span is wide, as grids map their scrollbars to rows in different ways. */
export function middleIds(rows, compare) {
  return rows
    .toSorted(compare)
    .slice(rows.length * 0.35, rows.length * 0.65)
    .map((row) => row.id);
}

function groupsOf(rows, field) {
  const groups = new Map();
  for (const row of rows) if (!groups.get(row[field])?.push(row)) groups.set(row[field], [row]);
  return [...groups.values()];
}

const total = (rows, field) => rows.reduce((sum, row) => sum + row[field], 0);

/** The aggregates of the top groups. Any screenful of them will do, so the order of groups is free. */
export function groupRows(rows, { by, sum, avg, pivot }) {
  const cells = (group) =>
    pivot
      ? groupsOf(group, pivot).map((cell) => total(cell, sum))
      : [total(group, sum), total(group, avg) / group.length];
  const groups = groupsOf(rows, by[0]);
  return { atLeast: Math.min(SHOWN, groups.length), of: groups.map(cells) };
}
