// What the shell uses. The public entry point would bring the readers along. Users cannot import this file.
export { FILE_LIMITS } from './common/limits.ts';
export { markedEncoding, unmarkedUtf16 } from './read/text/unicode.ts';
export type { MarkedRow } from './write/types.ts';
export { writeTable } from './write/write-table.ts';
