import type { AdaptableUserState } from 'gridshell';
import type { ReadOptions, Table } from 'gridshell/files';
import { createStore, get, getMany, promisifyRequest, set, type UseStore } from 'idb-keyval';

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

export type Row = Table['rows'][number];

/** What one gesture did: by key, the new values of a row's fields, or null for a deleted row. */
export type Step = Map<unknown, Row | null>;

/** How far the edits of the kept file have got. Its steps are stored one by one, so an edit costs only its own size. */
export interface Journal {
  /** Tells one opening of a file from another. */
  id: number;
  fileName: string;
  stepCount: number;
  /** How many of the steps the last download had. A page is not told whether the user cancelled that download. */
  savedCount: number;
}

let database: UseStore | undefined;

function store(): UseStore {
  database ??= createStore('gridshell-open-file', 'kept');
  return database;
}

const allSteps = (): IDBKeyRange => IDBKeyRange.bound(['step', 0], ['step', Infinity]);

/** Runs work as one transaction, and resolves once that is stored. */
function transact(work: (kept: IDBObjectStore) => void | Promise<void>): Promise<unknown> {
  return store()('readwrite', (kept) => Promise.all([promisifyRequest(kept.transaction), work(kept)]));
}

/** Files with the same columns are alike, whatever their names and the order of the columns. */
const likenessOf = ({ columnOrder }: Table): string => JSON.stringify(columnOrder.toSorted());

/** The types that were chosen for a file of this name. They can settle what would stop it from being read. */
export const loadTypesByName = async (file: File): Promise<Answers['types']> =>
  get(`types:${file.name}`, store());

/** The types that were chosen for a file with these columns, on which its views may rely. */
export const loadTypesByColumns = async (table: Table): Promise<Answers['types']> =>
  get(`column-types:${likenessOf(table)}`, store());

/**
 * Gives the key of a file's views. They go by its columns, so next month's report opens with them. Views that were stored
 * under a file's name stay with that name, and also serve like files that have none yet.
 */
export async function findViewsKey(file: File, table: Table): Promise<string> {
  const nameKey = `views:${file.name}`;
  const linkKey = `column-link:${likenessOf(table)}`;
  const columnsKey = `column-views:${likenessOf(table)}`;
  const [named, link, own] = await getMany([nameKey, linkKey, columnsKey], store());
  if (!named) return link && (await get(link, store())) ? link : columnsKey;
  if (!link && !own) await set(linkKey, nameKey, store());
  return nameKey;
}

export const loadJournal = async (): Promise<Journal | undefined> => get('journal', store());

/** What is kept of the last visit. */
export interface Kept {
  source: Source;
  /** Absent if the file was kept before it could be edited. */
  journal?: Journal;
  steps: Step[];
}

export async function loadKept(): Promise<Kept | undefined> {
  const [source, journal, steps] = await store()('readonly', (kept) =>
    Promise.all([
      promisifyRequest<Source | undefined>(kept.get('source')),
      promisifyRequest<Journal | undefined>(kept.get('journal')),
      promisifyRequest<Step[]>(kept.getAll(allSteps())),
    ]),
  );
  return source && { source, journal, steps };
}

/** Replaces the kept file and its edits. The bytes are copied: a picked file can no longer be read once it has changed on disk. */
export async function keepSource({ file, options }: Source, table: Table, journal: Journal): Promise<Source> {
  const source = { file: new File([await file.arrayBuffer()], file.name), options };
  await transact((kept) => {
    kept.put(source, 'source');
    kept.put(journal, 'journal');
    kept.delete(allSteps());
    kept.put(options.types, `types:${file.name}`);
    kept.put(options.types, `column-types:${likenessOf(table)}`);
  });
  return source;
}

/** Moves the journal on, with a new step if there is one. It rejects if another tab has moved it since `last`. */
export async function advanceJournal(last: Journal, next: Journal, step?: Step): Promise<void> {
  await transact(async (kept) => {
    const stored = await promisifyRequest<Journal | undefined>(kept.get('journal'));
    if (stored?.id !== last.id || stored.stepCount !== last.stepCount)
      throw new Error('Another tab has edited or replaced this file. Reload the page to go on.');
    kept.put(next, 'journal');
    if (step) kept.put(step, ['step', next.stepCount]);
  });
}

/** Files whose views are not to be saved, not even by the last save of a closing grid. */
const forgotten = new WeakSet<File>();

export async function forget(file: File, table: Table, viewsKey: string): Promise<void> {
  forgotten.add(file);
  const likeness = likenessOf(table);
  const keys = ['source', 'journal', viewsKey, `types:${file.name}`, `column-types:${likeness}`];
  if ((await get(`column-link:${likeness}`, store())) === viewsKey) keys.push(`column-link:${likeness}`);
  await transact((kept) => {
    for (const key of [...keys, allSteps()]) kept.delete(key);
  });
}

export const loadViews = async (viewsKey: string): Promise<AdaptableUserState | undefined> =>
  get(viewsKey, store());

export async function keepViews(file: File, viewsKey: string, state: unknown): Promise<void> {
  if (!forgotten.has(file)) await set(viewsKey, state, store());
}
