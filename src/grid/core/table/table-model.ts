import { Memo, Revision, Signal } from '../../../base/index.ts';
import type { RowSource } from '../../../engine/index.ts';
import { Columns } from '../columns/columns.ts';
import type { TableParts, TableRuntime, ViewCore } from '../contract/index.ts';
import type { SourceModel } from '../data/source-model.ts';
import { isShallowEqual } from '../host/compare.ts';
import { createControl } from '../host/controlled.ts';
import {
  CORE_STRINGS,
  type GridApis,
  type InfiniteTableProps,
  type InfiniteTableStrings,
} from '../types/index.ts';
import { Viewport, type KeyedFrame } from '../viewport/viewport.ts';
import { createTableApi } from './api.ts';
import { createTableParts } from './parts.ts';

/**
 * A table without React. It turns committed props, its features' state and the data source's rows into frames, which
 * `TableRoot` renders. A change only asks for a frame, so the changes of one event cost one `update`.
 */
export class TableModel<T> implements TableRuntime<T>, ViewCore<T> {
  props: InfiniteTableProps<T>;
  frame: KeyedFrame<T> = { panes: [], start: 0, end: 0 };
  cellRefreshes = 0;

  readonly id: string;
  readonly data: SourceModel<T>;
  readonly view: ViewCore<T> = this;
  readonly changes = new Revision();
  readonly notice = new Signal<string | undefined>(undefined);
  readonly control = createControl<InfiniteTableProps<T>>(this);
  readonly columns: Columns<T>;
  readonly viewport: Viewport<T>;
  readonly parts: TableParts<T>;
  readonly apis: GridApis<T>;

  private readonly givenStrings;
  private readonly mergedStrings = new Memo<InfiniteTableStrings>();
  private ownEpoch = 0;
  /** What the frame was made from. */
  private frameInputs?: unknown[];
  private isMakingFrame = false;
  private hasCalledOnReady = false;

  constructor(id: string, data: SourceModel<T>, props: InfiniteTableProps<T>) {
    this.id = id;
    this.data = data;
    this.props = props;
    this.givenStrings = this.control('strings');
    this.columns = new Columns(this);
    this.viewport = new Viewport(this);
    this.parts = createTableParts(this, data);
    this.apis = { api: createTableApi(this), dataSourceApi: data.api };
    this.notice.subscribe(() => this.requestFrame());
  }

  get rows(): RowSource<T> {
    return this.data.rows;
  }

  get epoch(): number {
    return this.ownEpoch + this.data.epoch;
  }

  get strings(): InfiniteTableStrings {
    const given = this.givenStrings.value;
    return this.mergedStrings.get([given], () =>
      Object.assign({}, CORE_STRINGS, ...this.data.features.map((feature) => feature.strings), given),
    );
  }

  /** Whether something has changed since the frame was made. */
  get isFrameOutdated(): boolean {
    return !isShallowEqual(this.getFrameInputs(), this.frameInputs);
  }

  invalidate(): void {
    this.ownEpoch++;
    this.requestFrame();
  }

  requestFrame(): void {
    if (!this.isMakingFrame) this.changes.increment();
  }

  /**
   * Readies the table for the render that made it, which React may still discard. That render may use the data source
   * only if it made that too, or if it matches a server's markup, which is on screen already. Otherwise the table
   * starts empty, and gets its first frame when it commits.
   */
  prepareFirstRender(isServerMarkup: boolean): void {
    // A server has no layout, and hydration must match it. Any other first render waits until it has been measured.
    if (isServerMarkup) this.viewport.assumeSize();
    if (isServerMarkup || !this.data.isCommitted) {
      this.makeFrame((columns) => this.data.setProvisionalColumns(columns));
    } else this.columns.layOut();
  }

  /** Takes the props that React is committing. It does not notify listeners, which React forbids at that point. */
  setProps(props: InfiniteTableProps<T>): void {
    if (props !== this.props) this.ownEpoch++;
    this.props = props;
    this.data.setColumns(this.columns.define());
  }

  /** Makes a new frame if anything has changed since the last. It must not be called in a render. */
  update(): void {
    this.rows.refresh();
    if (this.isFrameOutdated) this.makeFrame((columns) => this.data.setColumns(columns));
  }

  mount(): () => void {
    const cleanups = [this.viewport.mount(), ...this.parts.all.map((part) => part.mount?.())];
    return () => {
      for (const cleanup of cleanups) cleanup?.();
    };
  }

  /** Runs once the latest frame is in the page. */
  commit(): void {
    if (!this.viewport.commit()) return;
    for (const part of this.parts.all) part.commit?.(this.frame);
    if (this.hasCalledOnReady) return;
    this.hasCalledOnReady = true;
    this.props.onReady?.(this.apis);
  }

  private getFrameInputs(): unknown[] {
    const { data, rows } = this;
    return [this.epoch, this.changes.get(), data.changes.get(), rows, rows.version];
  }

  private makeFrame(shareColumns: SourceModel<T>['setColumns']): void {
    this.isMakingFrame = true;
    try {
      // The query reads the columns, and some columns are made from the rows that it gives.
      shareColumns(this.columns.define());
      this.rows.refresh();
      shareColumns(this.columns.define());
      this.rows.refresh();
      this.columns.layOut();
      for (const part of this.parts.all) part.prepare?.();
      this.frame = this.viewport.createFrame(this.frame);
      this.frameInputs = this.getFrameInputs();
    } finally {
      this.isMakingFrame = false;
    }
  }
}
