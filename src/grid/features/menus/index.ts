import { defineFeature } from '../../core/index.ts';
import { pivoting } from '../pivoting/index.ts';
import { Menus } from './menus.tsx';
import { MENUS_STRINGS } from './strings.ts';

export { alignNode, type AlignOptions } from './align-node.ts';
export type { Menus } from './menus.tsx';
export type * from './types.ts';

/** The menus of headers and cells. */
export const menus = defineFeature({
  id: 'menus',
  uses: { pivoting },
  strings: MENUS_STRINGS,
  table: (core, { tables }) => new Menus(core, tables.pivoting),
});
