/** The number of edits between two words, where swapping neighbours is one edit. */
function editDistance(a: string, b: string): number {
  let rowBeforeLast: number[] = [];
  let lastRow = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const replacement = a[i - 1] === b[j - 1] ? 0 : 1;
      row[j] = Math.min(lastRow[j] + 1, row[j - 1] + 1, lastRow[j - 1] + replacement);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      if (isSwap) row[j] = Math.min(row[j], rowBeforeLast[j - 2] + 1);
    }
    rowBeforeLast = lastRow;
    lastRow = row;
  }
  return lastRow[b.length];
}

const MAX_COMPARED_LENGTH = 64;

/** A name without its capitals and separators. */
function simplify(name: string): string {
  return name
    .slice(0, MAX_COMPARED_LENGTH)
    .toLowerCase()
    .replace(/[\s_-]/g, '');
}

/** The name most like `written`, if any is like it, for a "Did you mean" message. A name is also found by its `aliases`. */
export function nearestName(
  written: string,
  names: Iterable<string>,
  aliases?: (name: string) => (string | undefined)[],
): string | undefined {
  const wanted = simplify(written);
  const tolerance = Math.ceil(wanted.length / 3);
  let best: { name?: string; score: number } = { score: tolerance + 1 };
  for (const name of names) {
    for (const alias of [name, ...(aliases?.(name) ?? [])]) {
      if (!alias) continue;
      const known = simplify(alias);
      const areLongEnough = Math.min(known.length, wanted.length) > 2;
      const oneHoldsTheOther = areLongEnough && (known.includes(wanted) || wanted.includes(known));
      const score = Math.min(editDistance(wanted, known), oneHoldsTheOther ? tolerance + 0.5 : Infinity);
      if (score < best.score) best = { name, score };
    }
  }
  return best.name;
}
