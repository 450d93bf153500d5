/** Why a file could not be read or written. */
export type FileErrorCode = 'ambiguous' | 'empty' | 'malformed' | 'unsupported' | 'limit' | 'option';

/** A refusal whose message is fit to show to the user. */
export class FileError extends Error {
  /** The name of the class. */
  override readonly name: string = 'FileError';
  /** The kind of refusal. */
  readonly code: FileErrorCode;

  constructor(code: FileErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** One answer to an `AmbiguousFileError`. */
export interface FileChoice {
  /** What to set the option to. */
  value: string;
  /** What to show to the user. */
  label: string;
}

/** The options that a file can leave open. */
type AskedOption = 'encoding' | 'separator' | 'quotes' | 'decimal' | 'dateOrder' | 'sheet';

/** The file has several readings. Read it again with `{ [error.option]: choice.value }`. */
export class AmbiguousFileError extends FileError {
  /** The name of the class. */
  override readonly name: string = 'AmbiguousFileError';
  /** The cause alone, without the advice to programmers that ends `message`. */
  readonly reason: string;
  /** The option that settles the matter. */
  readonly option: AskedOption;
  /** The values of that option under which the file can be read. */
  readonly choices: readonly FileChoice[];
  /** The column that raised the question. Giving it the type `text` is an answer too. */
  readonly column?: string;

  constructor(reason: string, option: AskedOption, choices: readonly FileChoice[], column?: string) {
    const values = choices.map(({ value }) => JSON.stringify(value));
    super('ambiguous', `${reason} Set the option "${option}" to ${values.join(' or ')}.`);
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
  if (separator === undefined || /^[^"\r\n\uFEFF]$/.test(separator)) return;
  throw new FileError(
    'option',
    'The option "separator" takes one character, other than a quote or a line break.',
  );
}
