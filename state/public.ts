// What `gridshell` exports of this layer at run time. It imports no Redux, so an app that uses only the grid bundles none.
export { StateError } from './data/error.ts';
export { indexedDbPersistence } from './persistence/indexed-db.ts';
