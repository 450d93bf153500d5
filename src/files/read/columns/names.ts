import type { Job, RawTable } from '../core/job.ts';
import type { TableColumn } from '../core/types.ts';

/** Assigning to this key would not make a field. */
const FORBIDDEN_NAME = '__proto__';

/** `name`, or `name (2)` and so on if it is taken. */
export function findFreeName(name: string, taken: ReadonlySet<string>, firstSuffix = 2): string {
  let free = name;
  for (let suffix = firstSuffix; taken.has(free) || free === FORBIDDEN_NAME; suffix++)
    free = `${name} (${suffix})`;
  return free;
}

/** Gives each column an id of its own, and keeps the name in the file as its label where the two differ. */
export function nameColumns(table: RawTable, job: Job): Omit<TableColumn, 'dataType'>[] {
  const names = table.columns.map(({ name }) => name.trim().normalize());
  const taken = new Set(names);
  const counts = new Map<string, number>();
  return names.map((name, position) => {
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    if (name && count === 1 && name !== FORBIDDEN_NAME) return { field: name };
    const field = name
      ? findFreeName(name, taken, Math.max(count, 2))
      : findFreeName(`Column ${position + 1}`, taken);
    taken.add(field);
    if (!name) return { field };
    job.warn(
      'header',
      `The name "${name}" is taken, so column ${position + 1} has the id "${field}".`,
      field,
    );
    return { field, label: name };
  });
}
