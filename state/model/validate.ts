import { safeParse, type GenericSchema } from 'valibot';
import type { StateProblem } from '../types/index.ts';
import { entryOf, idOf, indexById, isPlain, objectFrom, type Plain } from './data.ts';
import type { ListShape, ObjectShape, RecordShape, Shape } from './shape.ts';
import { id as idSchema } from './values.ts';

type Path = readonly (string | number)[];

/** Where a walk is, and where it puts what it finds. */
interface Place {
  path: Path;
  problems: StateProblem[];
}

const inside = (place: Place, key: string | number): Place => ({ ...place, path: [...place.path, key] });

function stepText(key: string | number): string {
  return typeof key === 'string' && /^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
}

export function problemAt(steps: Path, reason: string): StateProblem {
  const path = steps.map(stepText).join('').replace(/^\./, '') || 'state';
  return { path, message: `${path}: ${reason.slice(0, 600)}` };
}

function refuse(place: Place, reason: string): undefined {
  place.problems.push(problemAt(place.path, reason));
}

/**
 * `value` without its bad entries, or undefined if it is bad itself. `trusted` is a valid value for the same place:
 * parts identical to it are not checked again, and its parts stand in for bad ones. A valid value keeps its identity.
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
  const issue = safeParse(schema, value, { abortEarly: true }).issues?.[0];
  const steps = issue?.path?.map((step) => step.key as string | number) ?? [];
  if (issue) place.problems.push(problemAt([...place.path, ...steps], issue.message));
  return !issue;
}

function validateEntry(shape: Shape, value: unknown, trusted: unknown, place: Place): unknown {
  const valid = value === undefined ? value : validate(shape, value, trusted, place);
  return valid === undefined && value !== undefined ? trusted : valid;
}

function mapEntries(
  value: Plain,
  trusted: unknown,
  change: (key: string, trustedEntry: unknown) => unknown,
): Plain {
  const keys = Object.keys(value);
  const result = objectFrom(keys, (key) => change(key, isPlain(trusted) ? entryOf(trusted, key) : undefined));
  return keys.every((key) => entryOf(result, key) === value[key]) ? value : result;
}

function validateObject(shape: ObjectShape, value: unknown, trusted: unknown, place: Place): unknown {
  if (!isPlain(value)) return refuse(place, 'Expected an object');
  const missing = shape.required?.find((key) => value[key] === undefined);
  if (missing) return refuse(inside(place, missing), 'This is required');

  const problemsBefore = place.problems.length;
  const result = mapEntries(value, trusted, (key, trustedEntry) => {
    const field = entryOf(shape.fields, key);
    return field ? validateEntry(field, value[key], trustedEntry, inside(place, key)) : value[key];
  });
  if (shape.whole && place.problems.length > problemsBefore) return undefined;
  if (shape.required?.some((key) => result[key] === undefined)) return undefined;
  const reason = shape.check?.(result);
  return reason ? refuse(place, reason) : result;
}

function validateRecord(shape: RecordShape, value: unknown, trusted: unknown, place: Place): unknown {
  if (!isPlain(value)) return refuse(place, 'Expected an object with an entry for each id');
  const result = mapEntries(value, trusted, (key, trustedEntry) => {
    if (value[key] === trustedEntry) return trustedEntry;
    const at = inside(place, key);
    return passes(idSchema, key, at) ? validateEntry(shape.item, value[key], trustedEntry, at) : undefined;
  });
  // An id with nothing under it would reach every reader of the record.
  return Object.values(result).includes(undefined)
    ? objectFrom(Object.keys(result), (key) => result[key])
    : result;
}

function validateList(shape: ListShape, value: unknown, trusted: unknown, place: Place): unknown {
  if (!Array.isArray(value)) return refuse(place, 'Expected an array');
  const known = indexById(trusted);
  const items = new Map<string | undefined, unknown>();
  value.forEach((item, index) => {
    const at = inside(place, index);
    const id = idOf(item);
    if (items.has(id)) return refuse(at, `The id "${id}" is used twice`);
    const valid = validateEntry(shape.item, item ?? null, known.get(id), at);
    if (valid !== undefined) items.set(id, valid);
  });
  const result = [...items.values()];
  return result.length === value.length && result.every((item, index) => item === value[index])
    ? value
    : result;
}
