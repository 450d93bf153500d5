import papa, { type ParseResult } from 'papaparse';
import type { ReadOptions } from '../core/types.ts';

/** Whether quotes enclose values or are part of them. */
export type Quotes = NonNullable<ReadOptions['quotes']>;

/** The rows that a piece of text completes. */
export interface SplitRows {
  rows: string[][];
  /** The index of the first row whose quotes are broken. */
  brokenRow?: number;
}

/**
 * Splits text that arrives in pieces into rows of fields. It drives the `Parser` of Papa Parse, because that library's own
 * streaming needs a File or a Node stream, and cannot pause between time slices without parsing a piece again.
 */
export class Splitter {
  /** Whether spaces beside an unquoted value were removed. */
  hasTrimmed = false;
  private readonly parser: InstanceType<typeof papa.Parser>;
  private readonly needsTidying: RegExp;
  private readonly untidyParts: RegExp;
  private unfinished = '';
  private retryLength = 0;

  constructor(separator: string, quotes: Quotes) {
    // The fast mode of the parser splits at every separator, and knows no quotes.
    const fastMode = quotes === 'literal' ? true : undefined;
    this.parser = new papa.Parser({ delimiter: separator, newline: '\n', fastMode });
    const edge = `[\\u${separator.charCodeAt(0).toString(16).padStart(4, '0')}\\r\\n]`;
    // Each alternative starts with a plain character and looks behind afterwards, which is several times faster.
    const quotedValue = quotes === 'literal' ? [] : [`"(?<=(?:^|${edge}) *")[^"]*(?:""[^"]*)*(?:"|$)`];
    const padding = separator === ' ' ? [] : [` (?<=(?:^|${edge}) ) *`, ` (?<!  ) *(?=${edge})`];
    this.needsTidying = new RegExp(`\\r|^ |${edge} | ${edge}`);
    this.untidyParts = new RegExp([...quotedValue, '\\r(?!$)\\n?', ...padding].join('|'), 'g');
  }

  push(text: string, isLast: boolean): SplitRows {
    this.unfinished += isLast ? `${text}\n` : text;
    // Waiting for twice the text keeps the time linear when one field, or one unclosed quote, spans many pieces.
    if (!isLast && this.unfinished.length < this.retryLength) return { rows: [] };
    const input = this.tidy(this.unfinished);
    const { data: rows, errors, meta }: ParseResult<string[]> = this.parser.parse(input, 0, true);
    this.unfinished = input.slice(meta.cursor);
    this.retryLength = this.unfinished.length * 2;
    const brokenRow = errors.find(({ row = Infinity }) => row < rows.length)?.row;
    const isUnclosed = isLast && this.unfinished !== '';
    return { rows, brokenRow: brokenRow ?? (isUnclosed ? rows.length : undefined) };
  }

  /** The parser knows one kind of line end and no padding. What is inside quotes stays as it is. */
  private tidy(text: string): string {
    if (!this.needsTidying.test(text)) return text;
    return text.replace(this.untidyParts, (part) => {
      if (part[0] === '"') return part;
      if (part[0] === '\r') return '\n';
      this.hasTrimmed = true;
      return '';
    });
  }
}
