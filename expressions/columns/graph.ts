/** For each column, those next to it in one direction. */
export type Links = ReadonlyMap<string, readonly string[]>;

export function reversed(links: Links): Links {
  const result = new Map<string, string[]>([...links.keys()].map((id) => [id, []]));
  for (const [id, targets] of links) for (const target of targets) result.get(target)!.push(id);
  return result;
}

/** All that `id` leads to, nearest first, each with the one through which it was reached. It holds `id` only in a cycle. */
export function reachable(id: string, links: Links): Map<string, string> {
  const from = new Map(links.get(id)?.map((next) => [next, id]));
  for (const current of from.keys())
    for (const next of links.get(current)!) if (!from.has(next)) from.set(next, current);
  return from;
}

/** Each column after those that it uses. Columns in a cycle, and those that use them, are left out. */
function ordered(uses: Links): string[] {
  const users = reversed(uses);
  const waiting = new Map([...uses].map(([id, used]) => [id, used.length]));
  const order = [...uses.keys()].filter((id) => waiting.get(id) === 0);
  for (const id of order) {
    for (const user of users.get(id)!) {
      waiting.set(user, waiting.get(user)! - 1);
      if (waiting.get(user) === 0) order.push(user);
    }
  }
  return order;
}

/** The shortest way from `id` back to itself, both ends included. */
function cycleThrough(id: string, uses: Links): string[] | undefined {
  const from = reachable(id, uses);
  if (!from.has(id)) return undefined;
  const path = [id];
  do path.push(from.get(path.at(-1)!)!);
  while (path.at(-1) !== id);
  return path.reverse();
}

/** An order in which to build every column, with the cycle of each that is in one. */
export function buildOrder(uses: Links): { order: string[]; cycles: Map<string, string[]> } {
  const order = ordered(uses);
  const cycles = new Map<string, string[]>();
  if (order.length === uses.size) return { order, cycles };
  const placed = new Set(order);
  for (const id of uses.keys()) {
    const cycle = placed.has(id) ? undefined : cycleThrough(id, uses);
    if (cycle) cycles.set(id, cycle);
  }
  return { order: ordered(new Map([...uses].map(([id, used]) => [id, cycles.has(id) ? [] : used]))), cycles };
}
