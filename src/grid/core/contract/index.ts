export * from './columns.ts';
export * from './context.ts';
export * from './feature.ts';
export * from './input.ts';
export * from './rendering.ts';
export type * from './source.ts';
export type * from './table.ts';
export type * from './viewport.ts';
