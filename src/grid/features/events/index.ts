import { defineFeature } from '../../core/index.ts';
import { HostEvents } from './host-events.ts';
import { Scrolling } from './scrolling.ts';

export type { HostEvents } from './host-events.ts';
export type * from './types.ts';

/** Gives the host the first look at keys and clicks. */
export const hostEvents = defineFeature({
  id: 'host-events',
  table: (core) => new HostEvents(core),
});

/** Tells the host where the grid is scrolled to, and holds lazy requests back until scrolling stops. */
export const scrolling = defineFeature({
  id: 'scrolling',
  table: (core) => new Scrolling(core),
});
