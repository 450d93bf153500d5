// Many programs write TSV, and some CSV, without ever quoting. A quote is then an inch, a ditto mark or part of a name.
import { AmbiguousFileError, FileError } from '../../common/errors.ts';
import type { SplitRows } from './splitter.ts';

const CHOICES = [
  { value: 'enclosing', label: 'One row: quotes enclose values' },
  { value: 'literal', label: 'Separate rows: quotes are part of values' },
];

/** The refusal of a row whose quotes are broken. */
export function brokenQuoteError(rowNumber: number): FileError {
  const advice =
    'A quoted value ends with a quote before the separator, and a quote inside it is written twice.';
  return new FileError('malformed', `Row ${rowNumber} has a quote that is not closed properly. ${advice}`);
}

/** Watches rows that are split in the standard way for signs that the file does not quote its values. */
export class QuoteWatcher {
  private readonly separator: string;
  /** Whether the start of the file has a value that is properly enclosed. */
  private readonly hasQuotedValue: boolean;
  private readonly hasUnpairedQuote: boolean;
  private previousWidth = 0;

  constructor(sample: string, separator: string) {
    const lines = sample.split(/[\r\n]+/).slice(0, -1);
    const isEnclosed = (field: string): boolean => /^ *"(?:[^"]|"")*" *$/.test(field);
    this.separator = separator;
    this.hasQuotedValue = lines.some((line) => line.split(separator).some(isEnclosed));
    this.hasUnpairedQuote = lines.some((line) => line.split('"').length % 2 === 0);
  }

  /** The index of the first row which shows that quotes are part of the values. Asks where a row fits both readings. */
  findLiteralQuote({ rows, brokenRow }: SplitRows, firstRowNumber: number): number | undefined {
    const isTab = this.separator === '\t';
    if (brokenRow !== undefined) {
      return isTab || (!this.hasQuotedValue && !this.hasUnpairedQuote) ? brokenRow : undefined;
    }
    if (this.hasQuotedValue || !(isTab || this.hasUnpairedQuote)) return undefined;
    for (const [index, row] of rows.entries()) {
      const joined = row.find((field) => field.includes('\n'));
      if (joined !== undefined && this.isSeveralRows(row)) {
        // A quote that is alone in its cell is a ditto mark.
        const isDitto =
          [this.separator, '\n'].includes(joined[0]) && [this.separator, '\n'].includes(joined.slice(-1));
        if (isDitto) return index;
        const reason = `A quote in row ${firstRowNumber + index} joins lines that would each be a whole row.`;
        if (isTab) throw new AmbiguousFileError(reason, 'quotes', CHOICES);
      }
      if (row.length > 1) this.previousWidth = row.length;
    }
    return undefined;
  }

  private isSeveralRows(row: string[]): boolean {
    const lines = row.join(this.separator).split('\n');
    return lines.every((line) => line.split(this.separator).length === this.previousWidth);
  }
}
