import type { GenericSchema } from 'valibot';
import { getOwn, type PlainObject } from '../../expressions/values/index.ts';

/**
 * How a part of the state is built. Validation, merging and saving all walk it, so they agree on what an entry is.
 * A bare Valibot schema is a value that is checked and merged whole: half of a filter would mean something else.
 */
export type Shape = GenericSchema | ObjectShape | RecordShape | ListShape | ChoiceShape;

/** Named fields. Keys that it does not name are kept as they are. */
export interface ObjectShape {
  kind: 'object';
  fields: Record<string, Shape>;
  /** Fields that must be there and valid. Another bad field is dropped alone. */
  required?: readonly string[];
  /** Any bad field costs the whole object: a rule without its condition would apply everywhere. */
  whole?: boolean;
  /** Says what is wrong with the object as a whole, if anything is. */
  check?(value: PlainObject): string | undefined;
  /** Rewrites an older or looser spelling before the check. Must return its argument when there is nothing to do. */
  tidy?(value: unknown): unknown;
}

/** Entries under their ids. */
export interface RecordShape {
  kind: 'record';
  item: Shape;
}

/** Entries that carry their ids, in an order that matters. */
export interface ListShape {
  kind: 'list';
  item: Shape;
  /** When both sides of a merge changed it, one side's is taken: a mix of two sets of pivot levels would suit neither. */
  mergeWhole?: boolean;
  /** Having no list means everything, not nothing. */
  restricts?: boolean;
}

/** A shape that depends on the value. */
export interface ChoiceShape {
  kind: 'choice';
  choose(value: unknown): Shape;
}

export function object(
  fields: ObjectShape['fields'],
  options?: Omit<ObjectShape, 'kind' | 'fields'>,
): ObjectShape {
  return { kind: 'object', fields, ...options };
}

export function record(item: Shape): RecordShape {
  return { kind: 'record', item };
}

export function list(item: Shape, options?: Omit<ListShape, 'kind' | 'item'>): ListShape {
  return { kind: 'list', item, ...options };
}

export function choice(choose: ChoiceShape['choose']): ChoiceShape {
  return { kind: 'choice', choose };
}

/** The shape that two versions of a value have in common. Values of different kinds have none, and merge whole. */
export function resolveShape(shape: Shape | undefined, a: unknown, b: unknown): Shape | undefined {
  if (shape?.kind !== 'choice') return shape;
  const chosen = shape.choose(a);
  return chosen === shape.choose(b) ? chosen : undefined;
}

/** The shape of what lies under a key of an object or a record, or of an item of a list. */
export function childShape(shape: Shape | undefined, key: string): Shape | undefined {
  if (shape?.kind === 'object') return getOwn(shape.fields, key);
  return shape?.kind === 'record' || shape?.kind === 'list' ? shape.item : undefined;
}

/** True for an object that only holds things, as opposed to an entry such as a view or a column. */
export function isGroup(shape: Shape | undefined): boolean {
  return shape?.kind === 'record' || (shape?.kind === 'object' && !shape.required);
}

/**
 * True if a missing child means the same as an empty one. A merge then counts a dropped collection as emptied, so that
 * what the other side added to it survives. The objects in a record are entries, which are deleted whole.
 */
export function isCollection(parent: Shape | undefined, child: Shape | undefined): boolean {
  if (child?.kind === 'list') return !child.restricts;
  return parent?.kind === 'object' ? isGroup(child) : child?.kind === 'record';
}
