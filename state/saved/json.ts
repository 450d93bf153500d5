import { errorText, type PlainObject } from '../../expressions/values/index.ts';
import { isRecord, StateError } from '../data/index.ts';

/** The most characters of JSON that are saved, loaded or imported. */
export const MAX_STATE_SIZE = 10_000_000;
const MAX_DEPTH = 64;

/** Format 1 holds the defaults of the day whole. */
export const WHOLE_DEFAULTS_FORMAT = 1;
/** Format 2 is format 1 with abridged defaults. */
export const ABRIDGED_DEFAULTS_FORMAT = 2;
const NEWEST_FORMAT = ABRIDGED_DEFAULTS_FORMAT;

/** Returns `text`, or throws a `StateError` if it is too long. */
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

function parseCopy(source: unknown): unknown {
  try {
    const text = typeof source === 'string' ? source.replace(/^\uFEFF/, '') : JSON.stringify(source);
    return JSON.parse(checkSize(text));
  } catch (error) {
    if (error instanceof StateError) throw error;
    throw new StateError('unreadable', `This is not valid JSON: ${errorText(error)}`);
  }
}

function checkVersion(version: unknown): void {
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    throw new StateError('unreadable', 'version: Expected a whole number from 1.');
  }
  if (version > NEWEST_FORMAT) {
    throw new StateError(
      'newer-version',
      `This is in format ${version}; this version reads up to format ${NEWEST_FORMAT}.`,
    );
  }
}

/** Reads JSON text, or an object parsed from it, into a private copy. Throws a `StateError` if it is in no known format. */
export function readDocument(source: unknown): PlainObject {
  const document = parseCopy(source);
  if (!isRecord(document)) throw new StateError('unreadable', 'Expected a JSON object that holds a state.');
  if (isTooDeep(document, 1)) {
    throw new StateError('unreadable', `The JSON is nested deeper than the limit of ${MAX_DEPTH} levels.`);
  }
  if (document.version !== undefined) checkVersion(document.version);
  return document;
}
