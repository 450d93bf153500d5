import { errorText } from '../../expressions/values/index.ts';
import { isPlain, type Plain } from '../model/data.ts';
import { StateError } from '../model/error.ts';

/** The most characters of JSON that are saved, loaded or imported. */
export const MAX_STATE_SIZE = 10_000_000;
const MAX_DEPTH = 64;

/** Item `n` turns a document of format `n + 1` into one of format `n + 2`. A new format adds its step here. */
const MIGRATIONS: ((document: Plain) => Plain)[] = [];

export const FORMAT_VERSION = MIGRATIONS.length + 1;

export function checkSize(text: string): string {
  if (text.length <= MAX_STATE_SIZE) return text;
  throw new StateError(
    'too-large',
    `The state is over the limit of ${MAX_STATE_SIZE.toLocaleString('en')} characters of JSON.`,
  );
}

function isTooDeep(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth > MAX_DEPTH || Object.values(value).some((inner) => isTooDeep(inner, depth + 1));
}

/** Reads JSON text, or an object parsed from it, into a private copy in today's format. One with no version stays as it is. */
export function readDocument(source: unknown): Plain {
  let document: unknown;
  try {
    document = JSON.parse(
      checkSize(typeof source === 'string' ? source.replace(/^\uFEFF/, '') : JSON.stringify(source)),
    );
  } catch (error) {
    throw error instanceof StateError
      ? error
      : new StateError('unreadable', `This is not valid JSON: ${errorText(error)}`);
  }
  if (!isPlain(document)) throw new StateError('unreadable', 'Expected a JSON object that holds a state.');
  if (isTooDeep(document, 1))
    throw new StateError('unreadable', `The JSON is nested deeper than the limit of ${MAX_DEPTH} levels.`);

  const { version } = document;
  if (version === undefined) return document;
  if (!Number.isInteger(version) || version < 1)
    throw new StateError('unreadable', 'version: Expected a whole number from 1.');
  if (version > FORMAT_VERSION) {
    throw new StateError(
      'newer-version',
      `This is in format ${version}; this version reads up to format ${FORMAT_VERSION}.`,
    );
  }
  return MIGRATIONS.slice(version - 1).reduce((older, migrate) => migrate(older), document);
}
