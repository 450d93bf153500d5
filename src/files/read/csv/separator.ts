// Papa Parse guesses the separator from the first ten lines by the number of fields alone, which a preamble or a decimal
// comma misleads. Here each separator is judged by the table that it gives.
import { parseNumber } from '../../../../expressions/values/index.ts';
import { AmbiguousFileError, type FileChoice } from '../../common/errors.ts';
import { findTable } from '../layout/find-table.ts';
import { isEmptyCell, isValueKind, shapeRows, type ShapedRow } from '../layout/rows.ts';
import { EXAMINED_ROWS } from '../layout/sheet.ts';
import { Splitter } from './splitter.ts';

const SEPARATORS: FileChoice[] = [
  { value: ',', label: 'Comma' },
  { value: ';', label: 'Semicolon' },
  { value: '\t', label: 'Tab' },
  { value: '|', label: 'Vertical bar' },
];

const DECLARATION = /^"?sep=([^"\r\n])"?[\r\n]/i;
/** A comma before a space is prose, and one between digits is part of a number. */
const UNUSED_SEPARATOR = /[;\t|]|(?<!\d),(?! )|,(?![\d ])/;
const SAMPLE_LENGTH = 1 << 15;
/** A second reading that scores this share of the best one fits too, and the user has to choose. */
const CLOSE_SCORE = 0.9;
const SCORES = { value: 3, text: 1, strayQuote: 0, unusedSeparator: 0.3 };

interface Trial extends FileChoice {
  /** 0 if the separator gives no table of several columns. */
  score: number;
  width: number;
  /** Whether it splits any line. */
  isUsed: boolean;
}

function splitSample(sample: string, separator: string): ShapedRow[] {
  const split = (text: string, isWhole: boolean): string[][] => {
    const { rows, brokenRow } = new Splitter(separator, 'enclosing').push(text, isWhole);
    return brokenRow === undefined ? rows : new Splitter(separator, 'literal').push(text, isWhole).rows;
  };
  const start = split(sample.slice(0, SAMPLE_LENGTH), sample.length <= SAMPLE_LENGTH);
  const rows = start.length > 1 ? start : split(sample, true);
  const numbered = rows.map((cells, index) => ({ cells, number: index + 1 }));
  return shapeRows(numbered.filter(({ cells }) => !cells.every(isEmptyCell)).slice(0, EXAMINED_ROWS));
}

/** Clean numbers and dates speak for a separator. Quotes and other separators that are left in the cells speak against it. */
function scoreRow({ cells, kinds }: ShapedRow): number {
  const texts = kinds.map((kind, column) => (kind === 'text' ? String(cells[column]) : ''));
  const scores = kinds.map((kind, column) => {
    if (isValueKind(kind)) return SCORES.value;
    return /^"|"$/.test(texts[column]) ? SCORES.strayQuote : SCORES.text;
  });
  const mean = scores.reduce((sum, score) => sum + score, 0) / scores.length;
  const penalty = texts.some((text) => UNUSED_SEPARATOR.test(text)) ? SCORES.unusedSeparator : 1;
  // More columns count for something, but a list inside one cell must not outweigh the real columns.
  return mean * penalty * Math.sqrt(cells.length);
}

function mostCommonWidth(rows: ShapedRow[]): number {
  const widths = rows.map(({ cells }) => cells.length).filter((width) => width > 1);
  const count = (width: number): number => widths.filter((other) => other === width).length;
  return [...new Set(widths)].sort((a, b) => count(b) - count(a))[0] ?? 1;
}

function trySeparator(sample: string, separator: FileChoice): Trial {
  const rows = splitSample(sample, separator.value);
  const splitRows = rows.filter(({ cells }) => cells.length > 1);
  if (splitRows.length === 0) return { ...separator, score: 0, width: 1, isUsed: false };
  const { header, body, confidence } = findTable(rows);
  const tableRows = header ? [header, ...body] : body;
  const width = mostCommonWidth(tableRows);
  const regular = tableRows.filter(({ cells }) => cells.length === width);
  const hasSplitHeader = header !== undefined && header.cells.length > 1;

  // Under a first line that it does not split, a separator may only be part of the values of one column.
  const isInNumbers = splitRows.every(({ cells }) => parseNumber(cells.join(separator.value)));
  const isInProse = separator.value === ',' && !/,(?! )/.test(sample);
  const splitsEnough = regular.length > Math.max(1, rows.length / 3) && !isInNumbers && !isInProse;
  const isPlausible = splitRows[0] === rows[0] || (hasSplitHeader && confidence > 1) || splitsEnough;
  const fit = regular.reduce((sum, row) => sum + scoreRow(row), 0) * (hasSplitHeader ? confidence : 1);
  const score = isPlausible && width > 1 ? Math.max(fit, Number.MIN_VALUE) : 0;
  return { ...separator, score, width, isUsed: true };
}

/** The separator that gives the best table. The `preferred` one, which the file's name suggests, wins if it gives any. */
export function detectSeparator(sample: string, preferred?: string): string {
  const declared = DECLARATION.exec(sample);
  if (declared) return declared[1];
  const trials = SEPARATORS.map((separator) => trySeparator(sample, separator));
  const bestScore = Math.max(...trials.map(({ score }) => score));
  // A file of one column is read with any separator that it does not use.
  if (bestScore === 0) return (trials.find(({ isUsed }) => !isUsed) ?? trials[0]).value;

  const preferredTrial = trials.find(({ value, score }) => value === preferred && score > 0);
  const best = preferredTrial
    ? [preferredTrial]
    : trials.filter(({ score }) => score >= bestScore * CLOSE_SCORE);
  if (best.length === 1) return best[0].value;
  const ways = best.map(({ label, width }) => `${width} columns at each ${label.toLowerCase()}`);
  const choices = best.map(({ value, label }) => ({ value, label }));
  throw new AmbiguousFileError(`The lines split into ${ways.join(', and into ')}.`, 'separator', choices);
}
