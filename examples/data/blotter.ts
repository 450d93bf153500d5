// A simulated book of equity positions. The companies, the trades and the prices are all made up.

export interface Position {
  id: number;
  desk: string;
  symbol: string;
  sector: string;
  side: 'Buy' | 'Sell';
  quantity: number;
  cost: number;
  open: number;
  price: number;
  /** The last prices, oldest first. */
  trend: number[];
  filled: number;
  traded: number;
}

const DESKS = ['Americas', 'Asia Pacific', 'Europe', 'Nordics'];
const SECTORS = [
  'Energy',
  'Financials',
  'Health care',
  'Industrials',
  'Materials',
  'Technology',
  'Utilities',
];
const TREND_LENGTH = 24;

/** The same numbers from 0 to 1 on every run. */
function seeded(seed: number): () => number {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

const cents = (amount: number): number => Math.round(amount * 100) / 100;

/** A book of `size` positions, whose `tick` moves some of their prices and gives the changes. */
export function createMarket(size: number): { rows(): Position[]; tick(count: number): Partial<Position>[] } {
  const random = seeded(7);
  const pick = <V>(values: ArrayLike<V>): V => values[Math.floor(random() * values.length)];
  const move = (price: number, reach: number): number =>
    Math.max(1, cents(price * (1 + (random() - 0.5) * reach)));
  const now = Date.now();
  const rows = Array.from({ length: size }, (_, index): Position => {
    const open = cents(15 + random() ** 2 * 400);
    const trend = [open];
    while (trend.length < TREND_LENGTH) trend.push(move(trend.at(-1)!, 0.012));
    return {
      id: 10_001 + index,
      desk: pick(DESKS),
      symbol: Array.from({ length: 4 }, () => pick('BCDFGHJKLMNPRSTVWXZ')).join(''),
      sector: pick(SECTORS),
      side: random() < 0.6 ? 'Buy' : 'Sell',
      quantity: (1 + Math.floor(random() * 120)) * 100,
      cost: move(open, 0.05),
      open,
      price: trend.at(-1)!,
      trend,
      filled: Math.min(1, cents(0.15 + random() * 1.1)),
      traded: now - Math.floor(random() * 6 * 3600) * 1000,
    };
  });
  const tick = (count: number): Partial<Position>[] =>
    Array.from({ length: count }, () => {
      const index = Math.floor(random() * size);
      const row = rows[index];
      const price = move(row.price, random() < 0.0005 ? 0.08 : 0.004);
      const trend = [...row.trend.slice(1), price];
      rows[index] = { ...row, price, trend };
      return { id: row.id, price, trend };
    });
  return { rows: () => rows.slice(), tick };
}
