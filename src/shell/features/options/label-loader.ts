import { errorText, isBlank, toText } from '../../../../expressions/values/index.ts';
import type { ResolvedColumn } from '../../../../state/index.ts';
import { isPromise, shouldYield, TimeSlice } from '../../../base/index.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';
import type { OptionLookup, Reply } from './lookup.ts';
import { OPTIONS_STRINGS } from './strings.ts';

/** The most calls of a column's function for the labels of one set of rows. */
const MAX_CALLS = 1000;

type LoaderServices = Services<'columnModel' | 'notifier' | 'i18n'> & { lookup: OptionLookup };

/**
 * Learns the labels of a column whose options come from a function. It asks once if the function ignores the row, and
 * otherwise for each value that no reply has listed yet, one call at a time.
 */
export class LabelLoader {
  private readonly services: LoaderServices;
  private readonly column: ResolvedColumn;
  private readonly askedValues = new Set<string>();
  private work: Promise<void> = Promise.resolve();
  private lastReply?: Reply;
  /** More rows can bring no more labels. */
  private isComplete = false;
  private isStopped = false;

  constructor(services: LoaderServices, column: ResolvedColumn) {
    this.services = services;
    this.column = column;
  }

  /** `getRows` is called when the work before it is done, and only if there is more to learn. */
  addRows(getRows: () => readonly RowData[]): void {
    if (!this.isComplete) this.enqueue(() => (this.isComplete ? undefined : this.scan(getRows())));
  }

  /** A function that searches a long list may know labels for a filter's text that no row has asked for. */
  addSearch(text: string, getRow: () => RowData): void {
    this.enqueue(async () => {
      if (this.lastReply?.readsSearch) await this.services.lookup.list(this.column, getRow() ?? {}, text);
    });
  }

  stop(): void {
    this.isStopped = true;
  }

  private enqueue(job: () => Promise<void> | undefined): void {
    this.work = this.work
      .then(() => (this.isStopped ? undefined : job()))
      .catch((error) => this.report(error));
  }

  private report(error: unknown): void {
    if (this.isStopped) return;
    const { notifier, i18n } = this.services;
    // A failing server is not asked again for every tick. Opening the dropdown brings the labels too.
    this.isComplete = true;
    notifier.notify({
      type: 'error',
      message: i18n.strings(OPTIONS_STRINGS).noLabels(this.column.label, errorText(error)),
    });
  }

  private async scan(rows: readonly RowData[]): Promise<void> {
    const { columnModel, lookup } = this.services;
    const read = columnModel.set.reader(this.column.id);
    if (rows.length === 0 && !this.lastReply) return this.askWithoutRow();
    const slice = new TimeSlice();
    let calls = 0;
    for (const data of rows) {
      const isAsked = this.takeUnknown(read(data)) || !this.lastReply;
      if (isAsked) {
        calls++;
        const reply = lookup.list(this.column, data, '');
        // Replies that come at once then share a render.
        this.noteReply(isPromise(reply) ? await reply : reply);
      }
      if (this.isComplete || this.isStopped || calls === MAX_CALLS) break;
      if ((isAsked || shouldYield()) && slice.isOver) await slice.next();
    }
    return undefined;
  }

  /** Groups from a server have keys to show before any row is loaded. */
  private async askWithoutRow(): Promise<void> {
    try {
      const reply = await this.services.lookup.list(this.column, {}, '');
      if (!reply.readsData) this.noteReply(reply);
      else this.lastReply = reply;
    } catch {
      // The function needs a real row, and is asked again when there is one.
    }
  }

  private noteReply(reply: Reply): void {
    this.lastReply = reply;
    const listsBareValues = reply.set.options.length > 0 && !this.services.columnModel.labelsOf(this.column);
    if (!reply.readsData || listsBareValues) this.isComplete = true;
  }

  /** Whether a cell holds a value that has no label, and that has not been asked about before. */
  private takeUnknown(value: unknown): boolean {
    if (Array.isArray(value)) return value.filter((item) => this.takeUnknown(item)).length > 0;
    if (isBlank(value)) return false;
    const key = toText(value);
    if (this.askedValues.has(key)) return false;
    this.askedValues.add(key);
    return this.services.columnModel.labelsOf(this.column)?.labelOf(value) === undefined;
  }
}
