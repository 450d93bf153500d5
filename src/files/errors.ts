/** Why a file could not be read or written. */
export type FileErrorCode = 'ambiguous' | 'empty' | 'malformed' | 'unsupported' | 'limit' | 'option';

/** A refusal whose message is fit to show to the user. */
export class FileError extends Error {
  override readonly name: string = 'FileError';
  readonly code: FileErrorCode;

  constructor(code: FileErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** One answer to an `AmbiguousFileError`. */
export interface FileChoice {
  value: string;
  label: string;
}

type Question = 'encoding' | 'separator' | 'decimal' | 'dateOrder' | 'sheet';

/** The file has several readings. Read it again with `{ [error.option]: choice.value }`. */
export class AmbiguousFileError extends FileError {
  override readonly name: string = 'AmbiguousFileError';
  /** The cause alone, without the advice to programmers that ends `message`. */
  readonly reason: string;
  readonly option: Question;
  readonly choices: readonly FileChoice[];
  /** The column that raised the question. Giving it the type `text` is an answer too. */
  readonly column?: string;

  constructor(reason: string, option: Question, choices: readonly FileChoice[], column?: string) {
    super(
      'ambiguous',
      `${reason} Set the option "${option}" to ${choices.map(({ value }) => JSON.stringify(value)).join(' or ')}.`,
    );
    this.reason = reason;
    this.option = option;
    this.choices = choices;
    this.column = column;
  }
}

/** Refuses an option that is set to something outside `allowed`. */
export function checkOption(name: string, value: unknown, allowed: readonly unknown[]): void {
  if (value === undefined || allowed.includes(value)) return;
  const choices = allowed.map((choice) => JSON.stringify(choice)).join(', ');
  throw new FileError(
    'option',
    `The option "${name}" is ${JSON.stringify(value)}. It takes one of ${choices}.`,
  );
}

/** Refuses a separator that would not split a line. */
export function checkSeparator(separator: string | undefined): void {
  if (separator !== undefined && !/^[^"\r\n\uFEFF]$/.test(separator)) {
    throw new FileError(
      'option',
      'The option "separator" takes one character, other than a quote or a line break.',
    );
  }
}

/** A count and its noun for a message: `1 row`, `1,200 rows`. */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

/** A value in quotes for a message, cut short when long. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}
