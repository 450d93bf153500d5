import { defineFeature, type AnyRow, type Frame } from '../../core/index.ts';
import { LivePagination } from './live-pagination.ts';

export type * from './types.ts';

/** Tells the host what the grid wants from its data, and asks for the next page when the last row is in view. */
export const pagination = defineFeature({
  id: 'pagination',
  source: (core) => new LivePagination(core),
  table: (core, { own }) => ({
    commit(frame: Frame<AnyRow>) {
      if (frame.end >= core.rows.count) own.requestNextPage();
    },
  }),
});
