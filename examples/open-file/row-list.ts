// Row numbers as a print dialog takes pages: `5, 9-12`.

const MAX_RANGE_LENGTH = 100_000;

/** The numbers in a list, or undefined if the text is none. */
export function readRowList(text: string): number[] | undefined {
  const rows = new Set<number>();
  const items = text.replace(/\s*[-–]\s*/g, '-').split(/[\s,;]+/);
  for (const item of items.filter(Boolean)) {
    const [, first, last = first] = /^([1-9]\d{0,8})(?:-(\d{1,9}))?$/.exec(item) ?? [];
    const length = Number(last) - Number(first) + 1;
    if (!first || length < 1 || length > MAX_RANGE_LENGTH) return undefined;
    for (let row = Number(first); row <= Number(last); row++) rows.add(row);
  }
  return [...rows];
}

export function printRowList(rows: readonly number[]): string {
  const ranges: { first: number; last: number }[] = [];
  for (const row of rows.toSorted((a, b) => a - b)) {
    const range = ranges.at(-1);
    if (range?.last === row - 1) range.last = row;
    else ranges.push({ first: row, last: row });
  }
  return ranges.map(({ first, last }) => (first === last ? first : `${first}-${last}`)).join(', ');
}
