import { AmbiguousFileError } from '../errors.ts';

const SEPARATORS = [
  { value: ',', label: 'Comma' },
  { value: ';', label: 'Semicolon' },
  { value: '\t', label: 'Tab' },
  { value: '|', label: 'Vertical bar' },
];

/** How well a separator splits the start of a file. */
interface Trial {
  value: string;
  label: string;
  /** The rows that have the most common number of fields, other than one. */
  regular: number;
  width: number;
  /** Fields with a quote left in them, which a wrong separator produces. */
  strayQuotes: number;
  plausible: boolean;
}

function tryOn(rows: string[][], separator: { value: string; label: string }): Trial {
  const filled = rows.filter((row) => row.length > 1 || row[0] !== '');
  const byWidth = new Map<number, number>();
  for (const { length } of filled) if (length > 1) byWidth.set(length, (byWidth.get(length) ?? 0) + 1);
  const [width, regular] = [...byWidth].sort((a, b) => b[1] - a[1])[0] ?? [1, 0];
  const strayQuotes = filled.flat().filter((field) => field.includes('"')).length;
  const splitsFirst = filled[0]?.length > 1;
  const decimalCommas =
    !splitsFirst && filled.slice(1).every((row) => /^-?[\d.]+(?:,\d+)?$/.test(row.join(separator.value)));
  const plausible = splitsFirst || (regular > filled.length / 3 && regular > 1 && !decimalCommas);
  return { ...separator, regular, width, strayQuotes, plausible };
}

/** The separator that gives the most rows of one width. `split` parses the sample with a candidate. */
export function detectSeparator(
  sample: string,
  split: (separator: string) => string[][],
  preferred?: string,
): string {
  const declared = /^"?sep=([^"\r\n])"?[\r\n]/i.exec(sample);
  if (declared) return declared[1];
  const trials = SEPARATORS.map((separator) => tryOn(split(separator.value), separator));
  const ranked = trials
    .filter((trial) => trial.plausible)
    .sort((a, b) => b.regular - a.regular || a.strayQuotes - b.strayQuotes);
  if (ranked.some(({ value }) => value === preferred)) return preferred!;
  // A file of one column: any separator that it does not use will do.
  if (!ranked.length) return (trials.find((trial) => !trial.regular) ?? trials[0]).value;

  const [best] = ranked;
  let tied = ranked.filter(
    (trial) => trial.regular === best.regular && trial.strayQuotes === best.strayQuotes,
  );
  // A comma before a space is prose, and one between digits is part of a number.
  if (tied.length > 1 && !/(?<!\d),(?! )|,(?![\d ])/.test(sample))
    tied = tied.filter(({ value }) => value !== ',');
  if (tied.length === 1) return tied[0].value;
  const ways = tied
    .map(({ label, width }) => `${width} columns at each ${label.toLowerCase()}`)
    .join(', and into ');
  throw new AmbiguousFileError(
    `The lines split into ${ways}.`,
    'separator',
    tied.map(({ value, label }) => ({ value, label })),
  );
}
