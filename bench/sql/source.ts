// What the benchmark uses of gridshell. It is bundled first, since a module runner would slow every call between files.
export { listLazyRows } from '../../src/grid/listing/list-lazy-rows.ts';
export { createRemoteData, createSqlHandler, postgres } from '../../src/sql/index.ts';
