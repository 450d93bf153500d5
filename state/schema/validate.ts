import { safeParse, type GenericSchema } from 'valibot';
import { getOwn, type PlainObject } from '../../expressions/values/index.ts';
import { idOf, indexById, isRecord, objectFrom, toHostForm, valueAt } from '../data/index.ts';
import type { ListShape, ObjectShape, RecordShape, Shape } from './shape.ts';
import { id as idSchema } from './values.ts';

/** An entry that was left out of a state because it is not valid. */
export interface StateProblem {
  /** Where it is, such as `view.views[2].columns[0].width`. */
  path: string;
  /** The path, and what is wrong there. */
  message: string;
}

type Path = readonly (string | number)[];

/** Where a walk is, and the list to which it adds the problems that it finds. */
interface Place {
  /** The place that holds this one, under `key`. The path is spelled out only for a problem. */
  parent?: Place;
  key?: string | number;
  problems: StateProblem[];
}

const MAX_REASON_LENGTH = 600;

function inside(place: Place, key: string | number): Place {
  return { parent: place, key, problems: place.problems };
}

function pathOf({ parent, key }: Place): Path {
  return parent && key !== undefined ? [...pathOf(parent), key] : [];
}

function printStep(key: string | number): string {
  return typeof key === 'string' && /^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
}

export function problemAt(steps: Path, reason: string): StateProblem {
  const path = steps.map(printStep).join('').replace(/^\./, '') || 'state';
  return { path, message: `${path}: ${reason.slice(0, MAX_REASON_LENGTH)}` };
}

/** Records a problem. It returns undefined, which is what a bad value validates to. */
function reject(place: Place, reason: string): undefined {
  place.problems.push(problemAt(pathOf(place), reason));
}

/**
 * Returns `value`, which is in stored form, without its bad entries, or undefined if it is bad itself. `trusted` is a
 * valid value for the same place: parts identical to it are not checked again, and its parts stand in for bad ones.
 * A valid value keeps its identity.
 */
export function validate(shape: Shape, value: unknown, trusted: unknown, place: Place): unknown {
  if (value === trusted) return value;
  switch (shape.kind) {
    case 'choice':
      return validate(shape.choose(value), value, trusted, place);
    case 'object':
      return validateObject(shape, shape.tidy ? shape.tidy(value) : value, trusted, place);
    case 'record':
      return validateRecord(shape, value, trusted, place);
    case 'list':
      return validateList(shape, value, trusted, place);
    default:
      return passes(shape, value, place) ? value : undefined;
  }
}

function passes(schema: GenericSchema, value: unknown, place: Place): boolean {
  const issue = safeParse(schema, toHostForm(value), { abortEarly: true }).issues?.[0];
  if (!issue) return true;
  const steps = issue.path?.map((step) => step.key as string | number) ?? [];
  place.problems.push(problemAt([...pathOf(place), ...steps], issue.message));
  return false;
}

function validateEntry(shape: Shape, value: unknown, trusted: unknown, place: Place): unknown {
  if (value === undefined) return undefined;
  const valid = validate(shape, value, trusted, place);
  return valid === undefined ? trusted : valid;
}

/** Maps the values of an object, and drops the undefined ones. Returns the object itself if that changes nothing. */
function mapValues(value: PlainObject, getValue: (key: string) => unknown): PlainObject {
  const keys = Object.keys(value);
  const result = objectFrom(keys, getValue);
  return keys.every((key) => Object.hasOwn(result, key) && result[key] === value[key]) ? value : result;
}

function validateObject(shape: ObjectShape, value: unknown, trusted: unknown, place: Place): unknown {
  if (!isRecord(value)) return reject(place, 'Expected an object');
  const missing = shape.required?.find((key) => value[key] === undefined);
  if (missing) return reject(inside(place, missing), 'This is required');

  const problemsBefore = place.problems.length;
  const result = mapValues(value, (key) => {
    const field = getOwn(shape.fields, key);
    return field ? validateEntry(field, value[key], valueAt(trusted, key), inside(place, key)) : value[key];
  });
  if (shape.whole && place.problems.length > problemsBefore) return undefined;
  if (shape.required?.some((key) => result[key] === undefined)) return undefined;
  const reason = shape.check?.(result);
  return reason ? reject(place, reason) : result;
}

function validateRecord(shape: RecordShape, value: unknown, trusted: unknown, place: Place): unknown {
  if (!isRecord(value)) return reject(place, 'Expected an object with an entry for each id');
  return mapValues(value, (id) => {
    const trustedEntry = valueAt(trusted, id);
    if (value[id] === trustedEntry) return trustedEntry;
    const entryPlace = inside(place, id);
    if (!passes(idSchema, id, entryPlace)) return undefined;
    return validateEntry(shape.item, value[id], trustedEntry, entryPlace);
  });
}

function validateList(shape: ListShape, value: unknown, trusted: unknown, place: Place): unknown {
  if (!Array.isArray(value)) return reject(place, 'Expected an array');
  const trustedItems = indexById(trusted);
  const validItems = new Map<string | undefined, unknown>();
  for (const [index, item] of value.entries()) {
    const itemPlace = inside(place, index);
    const id = idOf(item);
    if (validItems.has(id)) {
      reject(itemPlace, `The id "${id}" is used twice`);
      continue;
    }
    const valid = validateEntry(shape.item, item ?? null, trustedItems.get(id), itemPlace);
    if (valid !== undefined) validItems.set(id, valid);
  }
  const result = [...validItems.values()];
  const isUnchanged = result.length === value.length && result.every((item, index) => item === value[index]);
  return isUnchanged ? value : result;
}
