import type { ColumnFormat } from './types.ts';

/** The most that `Intl.NumberFormat` takes in every runtime. */
const MAX_DECIMALS = 20;

/** The format that shows numbers with a currency or percent sign. A sign in letters stands apart from the digits. */
export function unitFormat(
  unit: string,
  isUnitFirst: boolean,
  fewestDecimals: number,
  mostDecimals: number,
): ColumnFormat {
  const format: ColumnFormat = {
    cellFormatType: 'number',
    minFractionDigits: Math.min(fewestDecimals, MAX_DECIMALS),
    maxFractionDigits: Math.min(mostDecimals, MAX_DECIMALS),
  };
  if (unit === '%') return { ...format, suffix: '%', multiplyBy: 100 };
  if (!isUnitFirst) return { ...format, suffix: ` ${unit}` };
  return { ...format, prefix: /\p{Sc}$/u.test(unit) ? unit : `${unit} ` };
}
