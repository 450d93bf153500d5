import type { AdaptableUserState } from 'gridshell';
import type { ReadOptions, Table } from 'gridshell/files';
import { createStore, del, get, set, type UseStore } from 'idb-keyval';

/** What the user has said about how to read a file. */
export type Answers = Omit<ReadOptions, 'name' | 'format' | 'fallbackKey' | 'onProgress' | 'signal'>;

/** A file, and the answers that make it read the same way again. */
export interface Source {
  file: File;
  options: Answers;
}

/** What each part of the preview gets. `onChange` takes the answers that differ. */
export interface PreviewPartProps {
  table: Table;
  answers: Answers;
  onChange(changes: Answers): void;
}

let database: UseStore | undefined;

function store(): UseStore {
  database ??= createStore('gridshell-open-file', 'kept');
  return database;
}

/** Views go by the file's name, so next month's copy of a report opens with them. */
export const stateKeyOf = (file: File): string => `views:${file.name}`;

const typesKeyOf = (file: File): string => `types:${file.name}`;

/** The types that were chosen for a file of this name, on which its views may rely. */
export const loadTypes = async (file: File): Promise<Answers['types']> => get(typesKeyOf(file), store());

export const loadSource = async (): Promise<Source | undefined> => get('source', store());

/** The bytes are copied: a picked file can no longer be read once it has changed on disk. */
export async function keepSource({ file, options }: Source): Promise<void> {
  await set('source', { file: new File([await file.arrayBuffer()], file.name), options }, store());
  await set(typesKeyOf(file), options.types, store());
}

/** Files whose views are not to be saved, not even by the last save of a closing grid. */
const forgotten = new WeakSet<File>();

export async function forget(file: File): Promise<void> {
  forgotten.add(file);
  await Promise.all([del('source', store()), del(stateKeyOf(file), store()), del(typesKeyOf(file), store())]);
}

export const loadViews = async (file: File): Promise<AdaptableUserState | undefined> =>
  get(stateKeyOf(file), store());

export async function keepViews(file: File, state: unknown): Promise<void> {
  if (!forgotten.has(file)) await set(stateKeyOf(file), state, store());
}
