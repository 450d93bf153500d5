import type { InfiniteTableMenuEntry, InfiniteTableMenuItem } from '../../grid/index.ts';

export const SEPARATOR = '-';

/** Several authors add to one menu and take from it, so this drops the gaps, and a separator at an end or next to another. */
export function dropSpareSeparators(
  items: InfiniteTableMenuItem[],
): (InfiniteTableMenuEntry | typeof SEPARATOR)[] {
  const present = items.filter((item) => !!item);
  const kept = present.filter((item, index) => {
    const next = present[index + 1] ?? SEPARATOR;
    return item !== SEPARATOR || next !== SEPARATOR;
  });
  return kept[0] === SEPARATOR ? kept.slice(1) : kept;
}
