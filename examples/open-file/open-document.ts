import type { AdaptableChanges } from 'gridshell';
import type { Table } from 'gridshell/files';
import { EditedRows } from './edited-rows.ts';
import {
  advanceJournal,
  findViewsKey,
  keepSource,
  type Journal,
  type Kept,
  type Row,
  type Source,
} from './kept-file.ts';

export const reasonOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** A file that is open in the grid. An edit counts only once the browser has stored it, so a reload loses none. */
export interface OpenDocument {
  source: Source;
  table: Table;
  viewsKey: string;
  rows: EditedRows;
  /** It moves on with each edit and download. */
  journal: Journal;
  /** Why the browser did not keep the file. It can then be read, but not edited. */
  keepFailure?: string;
}

/** Keeps a file in place of the last one, or takes up the file of the last visit with its edits. */
export async function openDocument(source: Source, table: Table, kept?: Kept): Promise<OpenDocument> {
  const journal = kept?.journal ?? {
    id: Math.random(),
    fileName: source.file.name,
    stepCount: 0,
    savedCount: 0,
  };
  const rows = new EditedRows(table);
  for (const step of kept?.steps ?? []) rows.apply(step);
  const opened: OpenDocument = { source, table, viewsKey: 'open-file', rows, journal };
  try {
    opened.viewsKey = await findViewsKey(source.file, table);
    if (!kept?.journal) opened.source = await keepSource(source, table, journal);
  } catch (error) {
    opened.keepFailure = reasonOf(error);
  }
  return opened;
}

/** Stores one gesture, and gives its new rows. */
export async function storeChanges(opened: OpenDocument, changes: AdaptableChanges<Row>): Promise<Row[]> {
  const { step, added } = opened.rows.toStep(changes);
  const next = { ...opened.journal, stepCount: opened.journal.stepCount + 1 };
  await advanceJournal(opened.journal, next, step);
  opened.journal = next;
  opened.rows.apply(step);
  return added;
}

/** Notes that the edits so far were handed to the browser as a download. */
export async function markDownloaded(opened: OpenDocument): Promise<void> {
  const next = { ...opened.journal, savedCount: opened.journal.stepCount };
  await advanceJournal(opened.journal, next);
  opened.journal = next;
}

export const hasEditsSinceDownload = ({ stepCount, savedCount }: Journal): boolean => stepCount > savedCount;
