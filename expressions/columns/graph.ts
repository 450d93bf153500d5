/** For each column, those next to it in one direction. */
export type Links = ReadonlyMap<string, readonly string[]>;

export function reversed(links: Links): Links {
  const result = new Map<string, string[]>([...links.keys()].map((id) => [id, []]));
  for (const [id, targets] of links) {
    for (const target of targets) result.get(target)?.push(id);
  }
  return result;
}

/** All that `id` leads to, nearest first, each with the one through which it was reached. It holds `id` only in a cycle. */
export function reachable(id: string, links: Links): Map<string, string> {
  const reachedFrom = new Map(links.get(id)?.map((next) => [next, id]));
  for (const current of reachedFrom.keys()) {
    for (const next of links.get(current) ?? []) {
      if (!reachedFrom.has(next)) reachedFrom.set(next, current);
    }
  }
  return reachedFrom;
}

/** Each column after those that it uses. Columns in a cycle, and those that use them, are left out. */
function sortTopologically(uses: Links): string[] {
  const users = reversed(uses);
  const waitingFor = new Map([...uses].map(([id, used]) => [id, used.length]));
  const order = [...uses.keys()].filter((id) => waitingFor.get(id) === 0);
  for (const id of order) {
    for (const user of users.get(id) ?? []) {
      const remaining = (waitingFor.get(user) ?? 0) - 1;
      waitingFor.set(user, remaining);
      if (remaining === 0) order.push(user);
    }
  }
  return order;
}

/** The shortest way from `id` back to itself, both ends included. */
function cycleThrough(id: string, uses: Links): string[] | undefined {
  const reachedFrom = reachable(id, uses);
  if (!reachedFrom.has(id)) return undefined;
  const between: string[] = [];
  for (let step = reachedFrom.get(id); step !== undefined && step !== id; step = reachedFrom.get(step)) {
    between.push(step);
  }
  return [id, ...between.reverse(), id];
}

/** An order in which to build every column, with the cycle of each that is in one. */
export function buildOrder(uses: Links): { order: string[]; cycles: Map<string, string[]> } {
  const order = sortTopologically(uses);
  const cycles = new Map<string, string[]>();
  if (order.length === uses.size) return { order, cycles };
  const placed = new Set(order);
  for (const id of uses.keys()) {
    const cycle = placed.has(id) ? undefined : cycleThrough(id, uses);
    if (cycle) cycles.set(id, cycle);
  }
  const withoutCycles = new Map([...uses].map(([id, used]) => [id, cycles.has(id) ? [] : used]));
  return { order: sortTopologically(withoutCycles), cycles };
}
