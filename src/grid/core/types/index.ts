export type * from './cells.ts';
export type * from './columns.ts';
export type * from './extensions.ts';
export type * from './header.ts';
export type * from './source.ts';
export * from './strings.ts';
export type * from './table.ts';
export type * from './values.ts';
