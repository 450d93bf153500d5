import { STAGE_ENDS, type Job, type RawTable } from '../core/job.ts';
import { Sheet } from '../layout/sheet.ts';
import { decodeText } from '../text/decode.ts';
import { brokenQuoteError, QuoteWatcher } from './quotes.ts';
import { detectSeparator } from './separator.ts';
import { Splitter, type Quotes } from './splitter.ts';

/** The first line with which Excel is told the separator. */
const DECLARATION = /^sep=.?$/i;

/** One pass over a file, with one way of reading its quotes. */
class CsvPass {
  /** The number of the row which showed that quotes are part of the values. The pass is then of no use. */
  literalQuoteRow?: number;
  private readonly job: Job;
  private readonly separator: string;
  private readonly sheet: Sheet;
  private readonly splitter: Splitter;
  private readonly watcher?: QuoteWatcher;
  private rowCount = 0;

  constructor(sample: string, job: Job, quotes: Quotes | undefined) {
    const { options, detected } = job;
    const namedSeparator = detected.format === 'tsv' ? '\t' : undefined;
    detected.separator ??=
      options.separator ?? (options.format === 'tsv' ? '\t' : detectSeparator(sample, namedSeparator));
    this.job = job;
    this.separator = detected.separator;
    this.sheet = new Sheet(job, false);
    this.splitter = new Splitter(this.separator, quotes ?? 'enclosing');
    this.watcher = quotes ? undefined : new QuoteWatcher(`${sample}\n`, this.separator);
  }

  push(text: string, isLast: boolean): void {
    const split = this.splitter.push(text, isLast);
    const literalRow = this.watcher?.findLiteralQuote(split, this.rowCount + 1);
    if (literalRow !== undefined) {
      this.literalQuoteRow = this.rowCount + literalRow + 1;
      return;
    }
    if (split.brokenRow !== undefined) throw brokenQuoteError(this.rowCount + split.brokenRow + 1);
    for (const row of split.rows) {
      this.rowCount++;
      const isDeclaration = this.rowCount === 1 && DECLARATION.test(row.join(this.separator));
      if (!isDeclaration) this.sheet.add(row, this.rowCount);
    }
  }

  finish(): RawTable {
    if (this.splitter.hasTrimmed)
      this.job.warn('converted', 'Spaces before and after unquoted values were removed.');
    return this.sheet.finish();
  }
}

async function runPass(bytes: Uint8Array, job: Job, quotes: Quotes | undefined): Promise<CsvPass> {
  let pass: CsvPass | undefined;
  for await (const text of decodeText(bytes, job)) {
    pass ??= new CsvPass(text, job, quotes);
    pass.push(text, false);
    if (pass.literalQuoteRow) return pass;
  }
  pass ??= new CsvPass('', job, quotes);
  pass.push('', true);
  return pass;
}

/** Reads text with separators, TSV included. */
export async function readCsv(bytes: Uint8Array, job: Job): Promise<RawTable> {
  job.progress.startStage(STAGE_ENDS.parse);
  if (job.options.quotes) job.detected.quotes = job.options.quotes;
  const pass = await runPass(bytes, job, job.options.quotes);
  if (!pass.literalQuoteRow) return pass.finish();
  job.detected.quotes = 'literal';
  job.warn(
    'assumed',
    `A quote in row ${pass.literalQuoteRow} encloses no value, so all quotes were kept as part of the text.`,
  );
  return (await runPass(bytes, job, 'literal')).finish();
}
