import { createSlice, original, type PayloadAction } from '@reduxjs/toolkit';
import { getOwn } from '../../../expressions/values/index.ts';
import { patch, refusal } from '../../data/index.ts';
import { checkAction, defineSection } from '../../schema/index.ts';
import { entitiesShape } from './schema.ts';
import type { Entities, EntityAddress, EntityEntry, GlobalEntities } from './types.ts';

/** `entities` with one entry set, or removed if `value` is undefined. */
export function withEntity<Owner extends Entities>(
  entities: Owner | undefined,
  { kind, id }: EntityAddress,
  value: unknown,
): Owner {
  return { ...entities, [kind]: patch<object>(entities?.[kind], { [id]: value }) } as Owner;
}

const initialState: GlobalEntities = { availableColumns: {} };

// The view slice handles these actions too, for an entity that is private to a view.
const slice = createSlice({
  name: 'globalEntities',
  initialState,
  reducers: {
    /** Creates or replaces a column definition (a calculated column, say), a column type, a field or a named query. */
    setEntity(state, { payload }: PayloadAction<EntityEntry>) {
      if (payload.privateTo === undefined) return withEntity(original(state), payload, payload.value);
    },

    /** A deleted column leaves the views and scopes that named it. Expressions are not rewritten: see `listExpressions`. */
    deleteEntity(state, { payload }: PayloadAction<EntityAddress>) {
      if (payload.privateTo === undefined) return withEntity(original(state), payload, undefined);
    },
  },
});

export const { setEntity, deleteEntity } = slice.actions;

const entityExists = checkAction(
  deleteEntity,
  (state: { globalEntities: GlobalEntities }, { kind, id, privateTo }) => {
    if (privateTo !== undefined || getOwn<unknown>(state.globalEntities[kind], id)) return undefined;
    return refusal('not-found', `There is no "${id}" in ${kind}.`);
  },
);

export const entitiesSection = defineSection({ slice, shape: entitiesShape, checks: [entityExists] });
