import type { GenericSchema } from 'valibot';
import type { Plain } from './data.ts';

/**
 * How a part of the state is built. Validation and merging both walk it, so they agree on what an entry is.
 * A bare schema is a value that is checked and merged whole.
 */
export type Shape = GenericSchema | ObjectShape | RecordShape | ListShape | ChoiceShape;

export interface ObjectShape {
  kind: 'object';
  fields: Record<string, Shape>;
  /** Fields that must be there and valid. Another bad field is dropped alone. */
  required?: readonly string[];
  /** Any bad field costs the whole object: a rule without its condition would apply everywhere. */
  whole?: boolean;
  /** Says what is wrong with the object as a whole, if anything is. */
  check?(value: Plain): string | undefined;
  /** Rewrites an older or looser spelling before the check. Must return its argument when there is nothing to do. */
  tidy?(value: any): unknown;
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
  /** When both sides of a merge changed it, take one side's: a mix of two sets of pivot levels is nobody's wish. */
  mergeWhole?: boolean;
  /** Having no list means everything, not nothing. */
  restricts?: boolean;
}

/** A shape that depends on the value. */
export interface ChoiceShape {
  kind: 'choice';
  choose(value: any): Shape;
}

export function object(
  fields: ObjectShape['fields'],
  options?: Omit<ObjectShape, 'kind' | 'fields'>,
): ObjectShape {
  return { kind: 'object', fields, ...options };
}

export const record = (item: Shape): RecordShape => ({ kind: 'record', item });
export const list = (item: Shape): ListShape => ({ kind: 'list', item });
export const choice = (choose: ChoiceShape['choose']): ChoiceShape => ({ kind: 'choice', choose });

/** True for an object that only holds things, as opposed to an entry such as a view or a column. */
export function isSection(shape: Shape | undefined): boolean {
  return shape?.kind === 'record' || (shape?.kind === 'object' && !shape.required);
}
