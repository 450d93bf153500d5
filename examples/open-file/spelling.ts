// How a column of a text file writes its values, so that edited cells look like their neighbours.
import type { ColumnFormat, DecimalMark, TableColumn } from 'gridshell/files';

/** Writes a value, or gives undefined for one that it is not meant for, such as `n/a` among numbers. */
export type Spelling = (value: unknown) => string | undefined;

const ISO_DATE = /^(\d{4})-(\d\d)-(\d\d)(?:T(\d\d:\d\d)(.*))?$/;

/** `example` is a number as the file has it, from which the marks and signs are taken. */
function numberSpellings(example: string, decimal: DecimalMark, format?: ColumnFormat): Spelling[] {
  const [, prefix = '', suffix = ''] = (format && /^[-(]*([^\d(-]*).*\d\)?([^\d)]*)/.exec(example)) ?? [];
  const decimals = example.split(decimal)[1]?.match(/^\d*/)?.[0].length ?? 0;
  const spell =
    (thousands: string, fewestDecimals: number): Spelling =>
    (value) => {
      if (typeof value !== 'number') return undefined;
      // A percentage is rounded, as 0.07 * 100 is 7.000000000000001.
      const size = format?.multiplyBy
        ? Number((Math.abs(value) * format.multiplyBy).toPrecision(15))
        : Math.abs(value);
      // The reader takes sixteen whole digits for an id, so such a number needs an exponent.
      const text = size >= 1e15 ? size.toExponential() : String(size);
      const [whole, fraction = ''] = text.split('.');
      const parts = [whole.replace(/\B(?=(\d{3})+$)/g, thousands), fraction.padEnd(fewestDecimals, '0')];
      const digits = text.includes('e') ? text.replace('.', decimal) : parts.filter(Boolean).join(decimal);
      return `${value < 0 ? '-' : ''}${prefix}${digits}${suffix}`;
    };
  const thousandsMarks = ['', decimal === '.' ? ',' : '.', ' ', '\u00a0', '\u202f', "'"];
  return thousandsMarks.flatMap((mark) => [spell(mark, 0), spell(mark, decimals)]);
}

function dateSpellings(example: string): Spelling[] {
  const mark = /[./-]/.exec(example)?.[0] ?? '-';
  const spell =
    (
      writeDay: (year: string, month: string, day: string) => string,
      timeMark: string,
      hasSeconds: boolean,
    ): Spelling =>
    (value) => {
      const [, year, month, day, minutes, rest] = (typeof value === 'string' && ISO_DATE.exec(value)) || [];
      if (!year) return undefined;
      const time = minutes ? `${timeMark}${minutes}${!hasSeconds && rest === ':00' ? '' : rest}` : '';
      return writeDay(year, month, day) + time;
    };
  const writers: Parameters<typeof spell>[0][] = [
    (year, month, day) => [year, month, day].join('-'),
    (year, month, day) => [year, month, day].join(mark),
    (year, month, day) => [day, month, year].join(mark),
    (year, month, day) => [month, day, year].join(mark),
    (year, month, day) => [Number(day), Number(month), year].join(mark),
    (year, month, day) => [Number(month), Number(day), year].join(mark),
  ];
  return writers.flatMap((writer) => [
    spell(writer, ' ', true),
    spell(writer, 'T', true),
    spell(writer, ' ', false),
    spell(writer, 'T', false),
  ]);
}

const BOOLEAN_SPELLINGS = ['true false', 'TRUE FALSE', 'True False', 'yes no', 'Yes No', '1 0'].map(
  (words): Spelling => {
    const [yes, no] = words.split(' ');
    return (value) => (typeof value === 'boolean' ? (value ? yes : no) : undefined);
  },
);

/** A column's values as they were read, and as the file has them. */
export interface WrittenColumn {
  dataType: TableColumn['dataType'];
  format?: ColumnFormat;
  values: unknown[];
  texts: string[];
}

/** Finds a spelling that gives every cell as the file has it. Failing that, it gives the standard one for the type. */
export function findSpelling(
  { dataType, format, values, texts }: WrittenColumn,
  decimal: DecimalMark,
): { spell: Spelling; isOwn: boolean } {
  const isExample = (value: unknown): boolean =>
    dataType === 'number' ? typeof value === 'number' : ISO_DATE.test(String(value));
  const example = texts[values.findIndex(isExample)] ?? '';
  let spellings: Spelling[] = [() => undefined];
  if (dataType === 'number') spellings = numberSpellings(example, decimal, format);
  else if (dataType === 'date') spellings = dateSpellings(example);
  else if (dataType === 'boolean') spellings = BOOLEAN_SPELLINGS;
  const own = spellings.find((spell) =>
    values.every((value, index) => (spell(value) ?? texts[index]) === texts[index]),
  );
  return { spell: own ?? spellings[0], isOwn: own !== undefined };
}
