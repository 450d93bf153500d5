/** Edits between two words, where swapping neighbours is one edit. */
function distance(a: string, b: string): number {
  let older: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], older[j - 2] + 1);
    }
    [older, above] = [above, row];
  }
  return above[b.length];
}

const bare = (word: string): string =>
  word
    .slice(0, 64)
    .toLowerCase()
    .replace(/[\s_-]/g, '');

/** The name most like `written`, if any is like it. A name is also found by its `aliases`. */
export function nearest(
  written: string,
  names: Iterable<string>,
  aliases?: (name: string) => (string | undefined)[],
): string | undefined {
  const wanted = bare(written);
  const tolerance = Math.ceil(wanted.length / 3);
  let best: { name?: string; score: number } = { score: tolerance + 1 };
  for (const name of names) {
    for (const alias of [name, ...(aliases?.(name) ?? [])]) {
      if (!alias) continue;
      const known = bare(alias);
      const overlaps =
        Math.min(known.length, wanted.length) > 2 && (known.includes(wanted) || wanted.includes(known));
      const score = Math.min(distance(wanted, known), overlaps ? tolerance + 0.5 : Infinity);
      if (score < best.score) best = { name, score };
    }
  }
  return best.name;
}
