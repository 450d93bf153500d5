import type { ParseResult } from 'papaparse';
import { FileError } from '../errors.ts';
import { decodeText } from './encoding.ts';
import { PARSED, type Job, type RawTable } from './job.ts';
import { detectSeparator } from './separator.ts';
import { Sheet } from './sheet.ts';

type Papa = typeof import('papaparse');

/** Splits text that arrives in pieces into rows of fields. */
class Splitter {
  /** Whether spaces beside an unquoted value were removed. */
  trimmed = false;
  private readonly parser: InstanceType<Papa['Parser']>;
  private readonly untidy: RegExp;
  private readonly parts: RegExp;
  private rest = '';
  private retryAt = 0;

  constructor(papa: Papa, separator: string) {
    this.parser = new papa.Parser({ delimiter: separator, newline: '\n' });
    const edge = `[\\u${separator.charCodeAt(0).toString(16).padStart(4, '0')}\\r\\n]`;
    // Each alternative starts with a plain character and looks behind afterwards, which is several times faster.
    const inQuotes = `"(?<=(?:^|${edge}) *")[^"]*(?:""[^"]*)*(?:"|$)`;
    const padding = separator === ' ' ? '' : `| (?<=(?:^|${edge}) ) *| (?<!  ) *(?=${edge})`;
    this.untidy = new RegExp(`\\r|^ |${edge} | ${edge}`);
    this.parts = new RegExp(`${inQuotes}|\\r(?!$)\\n?${padding}`, 'g');
  }

  /** The rows that `text` completes, and the first of them whose quotes are broken. */
  push(text: string, last: boolean): { rows: string[][]; broken?: number } {
    this.rest += last ? `${text}\n` : text;
    // Waiting for twice the text keeps the time linear when one field, or one unclosed quote, spans many pieces.
    if (!last && this.rest.length < this.retryAt) return { rows: [] };
    const input = this.tidy(this.rest);
    const { data, errors, meta }: ParseResult<string[]> = this.parser.parse(input, 0, true);
    this.rest = input.slice(meta.cursor);
    this.retryAt = this.rest.length * 2;
    const broken =
      errors.find(({ row }) => row! < data.length)?.row ?? (last && this.rest ? data.length : undefined);
    return { rows: data, broken };
  }

  /** The parser knows one kind of line end and no padding. What is inside quotes stays as it is. */
  private tidy(text: string): string {
    if (!this.untidy.test(text)) return text;
    return text.replace(this.parts, (match) => {
      if (match[0] === '"') return match;
      if (match[0] === '\r') return '\n';
      this.trimmed = true;
      return '';
    });
  }
}

/** Reads text with separators, TSV included. */
export async function readCsv(bytes: Uint8Array, job: Job): Promise<RawTable> {
  const { default: papa } = await import('papaparse');
  const { options, detected } = job;
  const sheet = new Sheet(job, false);
  let splitter: Splitter | undefined;
  let count = 0;

  const start = (sample: string): Splitter => {
    const split = (separator: string): string[][] => {
      const trial = new Splitter(papa, separator);
      const { rows } = trial.push(sample.slice(0, 1 << 15), sample.length <= 1 << 15);
      return (rows.length > 1 ? rows : new Splitter(papa, separator).push(sample, true).rows).slice(0, 200);
    };
    const preferred = detected.format === 'tsv' ? '\t' : undefined;
    detected.separator =
      options.separator ?? (options.format === 'tsv' ? '\t' : detectSeparator(sample, split, preferred));
    return new Splitter(papa, detected.separator);
  };
  const take = ({ rows, broken }: ReturnType<Splitter['push']>): void => {
    if (broken !== undefined) {
      const advice =
        'A quoted value ends with a quote before the separator, and a quote inside it is written twice.';
      throw new FileError(
        'malformed',
        `Row ${count + broken + 1} has a quote that is not closed properly. ${advice}`,
      );
    }
    for (const row of rows) {
      const declaration = ++count === 1 && /^sep=.?$/i.test(row.join(detected.separator));
      if (!declaration) sheet.add(row, count);
    }
  };

  job.pace.stage(PARSED);
  for await (const text of decodeText(bytes, job)) take((splitter ??= start(text)).push(text, false));
  take(splitter!.push('', true));
  if (splitter!.trimmed) job.warn('converted', 'Spaces before and after unquoted values were removed.');
  return sheet.finish();
}
