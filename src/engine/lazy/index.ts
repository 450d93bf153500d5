// This is an entry point of its own, so that an app with local rows never loads its code.
export { createLazySource } from './lazy-source.ts';
export { readReply, type GroupReply, type Reply } from './reply.ts';
export { FoundKeys, totalsOf } from './totals.ts';
