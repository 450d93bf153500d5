/** A value out of the host's rows. The grid cannot know its type, and the host must be free to use it without a cast. */
export type HostValue = any;

/** The type of the rows, where code serves grids of every row type at once. */
export type AnyRow = any;

/** A value, or a function that returns it. */
export type Dynamic<Value, Params> = Value | ((params: Params) => Value | undefined);

export type { MaybePromise } from '../../../base/index.ts';

/** Computes a value from a row. */
export type ValueGetter<T> = (params: { data: T; field?: keyof T }) => HostValue;

/** Where content goes along one axis. */
export type Align = 'start' | 'center' | 'end';
