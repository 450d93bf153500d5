export { COLUMN_PROPS, columnFields, entitiesShape } from './schema.ts';
export { findDefinition } from './selectors.ts';
export { deleteEntity, entitiesSection, setEntity, withEntity } from './slice.ts';
export * from './types.ts';
