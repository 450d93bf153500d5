import type { DataType } from '../../../../expressions/values/index.ts';
import type { CellFormat, NumberFormat } from '../../../../state/index.ts';
import type { FigureKind } from '../../core/formats/index.ts';

/** A format that a column's menu offers, and a value to show it by. */
export interface Preset {
  name: 'number' | 'whole' | 'currency' | 'percent' | 'compact' | 'date' | 'dateTime';
  format: CellFormat;
  sample: unknown;
}

function numberPreset(name: Preset['name'], sample: number, format: Partial<NumberFormat>): Preset {
  return { name, sample, format: { cellFormatType: 'number', ...format } };
}

function datePreset(name: Preset['name'], dateFormat: string): Preset {
  return { name, sample: '2025-03-09T14:05', format: { cellFormatType: 'date', dateFormat } };
}

const decimals = (count: number): Partial<NumberFormat> => ({
  minFractionDigits: count,
  maxFractionDigits: count,
});

/** Undefined for a type that has no presets. A count, a share and a rank get only those that suit them. */
export function presetsFor(type: DataType, figure: FigureKind): Preset[] | undefined {
  const percents = [0, 1, 2].map((count) =>
    numberPreset('percent', 0.1234, { style: 'percent', ...decimals(count) }),
  );
  const whole = numberPreset('whole', 1234.5, decimals(0));
  const compact = numberPreset('compact', 1_234_500, { style: 'compact' });
  if (figure !== 'value') return figure === 'share' ? percents : [whole, compact];
  if (type === 'date') return [datePreset('date', 'd MMM yyyy'), datePreset('dateTime', 'd MMM yyyy HH:mm')];
  if (type !== 'number') return undefined;
  const currencies = ['USD', 'EUR', 'GBP'].map((currency) =>
    numberPreset('currency', 1234.5, { style: 'currency', currency }),
  );
  return [numberPreset('number', 1234.5, decimals(2)), whole, ...currencies, percents[1], compact];
}
