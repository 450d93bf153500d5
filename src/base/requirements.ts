// A server skips the parts of a request that it does not know, and its reply would then pass for the right one.

type Items<Item> = Item | readonly Item[] | null | undefined;

/** The parts of a request, or of the argument of a `data` function, that may need a newer server. */
interface Request {
  sortInfo?: Items<{ absolute?: boolean }>;
  groupOrder?: Items<{ absolute?: boolean }>;
  groupFilters?: readonly unknown[] | null;
  aggregationReducers?: Readonly<Record<string, { showAs?: unknown; weightField?: unknown }>> | null;
}

/** The `requires` of a request. */
export function requirementsOf({
  sortInfo,
  groupOrder,
  groupFilters,
  aggregationReducers,
}: Request): string[] {
  const aggregates = Object.values(aggregationReducers ?? {});
  const isUsed = {
    absolute: [sortInfo, groupOrder].flat().some((item) => item?.absolute),
    groupFilters: !!groupFilters?.length,
    showAs: aggregates.some(({ showAs }) => showAs),
    weightedAvg: aggregates.some(({ weightField }) => weightField),
  };
  return Object.entries(isUsed).flatMap(([name, used]) => (used ? name : []));
}

/** Returns the reply, or throws if it does not confirm all that the request requires. */
export function requireSupport<Reply>(reply: Reply, requires: readonly string[]): Reply {
  const supports: unknown = (reply as { supports?: unknown } | null | undefined)?.supports;
  const missing = requires.filter((name) => !Array.isArray(supports) || !supports.includes(name));
  if (missing.length === 0) return reply;
  throw new Error(
    `The server does not support ${missing.join(' or ')}, which this view uses. Update the server, or change the view.`,
  );
}
