import { defineFeature } from '../../core/index.ts';
import { menus } from '../menus/index.ts';
import { Resizing } from './resizing.tsx';
import { RESIZING_STRINGS } from './strings.ts';

export type * from './types.ts';

/** Lets the user change the widths of columns, and fits columns to their cells. */
export const resizing = defineFeature({
  id: 'resizing',
  uses: { menus },
  strings: RESIZING_STRINGS,
  table: (core, { tables }) => new Resizing(core, tables.menus),
});
