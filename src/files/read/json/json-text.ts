// Finds where the values of a JSON text lie, so that they can be parsed one at a time. `JSON.parse` on a whole large file
// would freeze the page, and it rounds long ids. Streaming parsers build every value in JavaScript, which is far slower.
import { errorText } from '../../../../expressions/values/index.ts';
import { FileError } from '../../common/errors.ts';
import type { Progress } from '../../common/progress.ts';

/** The offsets around the items of a list: item `n` lies between `cuts[n]` and `cuts[n + 1]`, without either. */
export type Cuts = number[];

/** A member of an object, not yet parsed. */
export interface Member {
  key: string;
  /** The offset of the first character of its value. */
  start: number;
  /** The offset after its value and any spaces. */
  end: number;
}

const STRING = '"[^"\\\\]*(?:\\\\.[^"\\\\]*)*"';
const KEY = new RegExp(`\\s*(${STRING})\\s*:\\s*`, 'y');
const STRING_OR_UNUSUAL_NUMBER = new RegExp(
  `${STRING}|(?<![\\w.+-])(-?\\d{16,}(?:\\.\\d+)?(?![\\d.eE])|NaN|-?Infinity)`,
  'g',
);
const NOT_SPACE = /\S/g;
const CHARACTERS_PER_STEP = 1 << 16;

const QUOTE = 0x22;
const COMMA = 0x2c;
const OPEN_BRACKET = 0x5b;
const BACKSLASH = 0x5c;
const CLOSE_BRACKET = 0x5d;
const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;

/** Numbers with more whole digits than a double holds, and the NaN and Infinity that Python writes, become text. */
function parseExactly(json: string): unknown {
  if (!/\d{16}|NaN|Infinity/.test(json)) return JSON.parse(json);
  const keep = (match: string, number?: string): string =>
    number && !Number.isSafeInteger(Number(number)) ? `"${number}"` : match;
  return JSON.parse(json.replace(STRING_OR_UNUSUAL_NUMBER, keep));
}

/** The text of a JSON file. */
export class JsonText {
  readonly text: string;
  private readonly progress: Progress;

  constructor(text: string, progress: Progress) {
    this.text = text;
    this.progress = progress;
  }

  /** The offset of the first character from `offset` on that is no space, or -1. */
  skipSpaces(offset: number): number {
    NOT_SPACE.lastIndex = offset;
    return NOT_SPACE.exec(this.text)?.index ?? -1;
  }

  /** The offsets of the brackets and commas of the array or object that opens at `open`. */
  async cutAtCommas(open: number): Promise<Cuts> {
    const { text } = this;
    const cuts = [open];
    let depth = 0;
    let isInString = false;
    let offset = open;
    while (offset < text.length) {
      const stepEnd = Math.min(offset + CHARACTERS_PER_STEP, text.length);
      for (; offset < stepEnd; offset++) {
        const code = text.charCodeAt(offset);
        if (code === QUOTE) isInString = !isInString;
        else if (isInString) offset += code === BACKSLASH ? 1 : 0;
        else if (code === COMMA && depth === 1) cuts.push(offset);
        else if (code === OPEN_BRACE || code === OPEN_BRACKET) depth++;
        else if (code === CLOSE_BRACE || code === CLOSE_BRACKET) {
          depth--;
          if (depth > 0) continue;
          cuts.push(offset);
          return cuts;
        }
      }
      await this.progress.checkpoint(offset / text.length);
    }
    throw this.malformed(open, 'a bracket or quote is never closed. The file may be cut short.');
  }

  /** The offsets of the line ends, for a text with one value on each line. */
  async cutAtLines(): Promise<Cuts> {
    const { text } = this;
    const lineEnd = text.includes('\n') ? '\n' : '\r';
    const cuts = [-1];
    for (let offset = text.indexOf(lineEnd); offset >= 0; offset = text.indexOf(lineEnd, offset + 1)) {
      cuts.push(offset);
      if (cuts.length % 4096 === 0) await this.progress.checkpoint(offset / text.length);
    }
    cuts.push(text.length);
    return cuts;
  }

  /** The member at `index` of an object that is cut at its commas. Undefined if there are only spaces. */
  member(cuts: Cuts, index: number): Member | undefined {
    const end = cuts[index + 1];
    KEY.lastIndex = cuts[index] + 1;
    const key = KEY.exec(this.text)?.[1];
    if (key) return { key: JSON.parse(key), start: KEY.lastIndex, end };
    if (this.skipSpaces(cuts[index] + 1) === end) return undefined;
    throw this.malformed(cuts[index] + 1, 'a name in quotes and a colon are missing.');
  }

  /** The cuts of a member's array or object. Refuses anything that follows it without a comma. */
  async cutMember({ start, end }: Member): Promise<Cuts> {
    const cuts = await this.cutAtCommas(start);
    const next = this.skipSpaces(cuts[cuts.length - 1] + 1);
    if (next >= 0 && next < end) throw this.malformed(next, 'a comma is missing after the rows.');
    return cuts;
  }

  parse(start: number, end: number): unknown {
    try {
      return parseExactly(this.text.slice(start, end));
    } catch (error) {
      throw this.malformed(this.skipSpaces(start), errorText(error));
    }
  }

  /** Visits each item of a list with its text. */
  async forEachItem(cuts: Cuts, visit: (item: unknown, json: string) => void): Promise<void> {
    const visitIndex = (index: number): void => {
      const json = this.text.slice(cuts[index] + 1, cuts[index + 1]);
      if (json.trim()) visit(this.parse(cuts[index] + 1, cuts[index + 1]), json);
    };
    await this.progress.forEach(cuts.length - 1, visitIndex, this.cellsPerItem(cuts));
  }

  /** Visits each member of an object with its parsed value and that value's text. */
  async forEachMember(cuts: Cuts, visit: (key: string, value: unknown, json: string) => void): Promise<void> {
    const visitIndex = (index: number): void => {
      const member = this.member(cuts, index);
      if (member)
        visit(member.key, this.parse(member.start, member.end), this.text.slice(member.start, member.end));
    };
    await this.progress.forEach(cuts.length - 1, visitIndex, this.cellsPerItem(cuts));
  }

  malformed(offset: number, problem: string): FileError {
    const { text } = this;
    let line = 1;
    for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', end + 1)) line++;
    return new FileError('malformed', `The JSON that starts on line ${line} is not valid: ${problem}`);
  }

  /** An estimate of the work in one item, at 16 characters for a cell. */
  private cellsPerItem(cuts: Cuts): number {
    return (cuts[cuts.length - 1] - cuts[0]) / cuts.length / 16;
  }
}
