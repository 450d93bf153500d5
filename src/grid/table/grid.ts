import type { RowSource } from '../../engine/index.ts';
import { Columns } from '../core/columns/columns.ts';
import type { DataModel } from '../core/data/data-model.ts';
import type { DataSourceApi } from '../core/data/types.ts';
import { Changes } from '../core/props/changes.ts';
import { ControlledProps } from '../core/props/controlled.ts';
import { Memo } from '../core/props/same.ts';
import type { Frame } from '../core/viewport/frame.ts';
import { Viewport } from '../core/viewport/viewport.ts';
import { createApi } from './api.ts';
import type { GridFeature } from './feature.ts';
import { createFeatures, type Features } from './features.ts';
import { GRID_STRINGS, type InfiniteTableStrings } from './strings.ts';
import type { InfiniteTableApi, InfiniteTableProps } from './types.ts';

/** A grid without its elements: the columns, the viewport and the features that share them. */
export class Grid<T> {
  readonly changes = new Changes();
  readonly id: string;
  readonly data: DataModel<T>;
  readonly state: ControlledProps<InfiniteTableProps<T>>;
  readonly columns = new Columns<T>(this);
  readonly viewport = new Viewport<T>(this);
  readonly features: Features<T>;
  readonly featureList: readonly GridFeature<T>[];
  readonly api: InfiniteTableApi<T>;
  /** What was last rendered. */
  frame!: Frame<T>;
  /** Changes when custom cells are to render again although their rows and columns are the same. */
  refreshes = 0;

  private ownEpoch = 0;
  private announced = false;
  private readonly words = new Memo<InfiniteTableStrings>();

  constructor(id: string, data: DataModel<T>, props: InfiniteTableProps<T>) {
    this.id = id;
    this.data = data;
    this.state = new ControlledProps(props, () => this.invalidate());
    this.features = createFeatures(this);
    this.featureList = Object.values(this.features);
    this.api = createApi(this);
  }

  get props(): InfiniteTableProps<T> {
    return this.state.props;
  }

  get rows(): RowSource<T> {
    return this.data.rows;
  }

  /** Changes with any prop or state, but not with scrolling or with the rows. */
  get epoch(): number {
    return this.ownEpoch + this.data.epoch;
  }

  get strings(): InfiniteTableStrings {
    const given = this.state.get('strings');
    return this.words.get([given], () => ({ ...GRID_STRINGS, ...given }));
  }

  /** What nearly every host callback gets. */
  get apis(): { api: InfiniteTableApi<T>; dataSourceApi: DataSourceApi<T> } {
    return { api: this.api, dataSourceApi: this.data.api };
  }

  /** Renders every row in view again. */
  invalidate(): void {
    this.ownEpoch++;
    this.changes.notify();
  }

  /** As `invalidate`, from within a render. */
  repaint(): void {
    this.ownEpoch++;
  }

  /** Works out what to render. It tells nobody, so it is safe in a render. */
  prepare(props: InfiniteTableProps<T>): Frame<T> {
    if (props !== this.props) this.ownEpoch++;
    this.state.props = props;
    this.columns.update();
    for (const feature of this.featureList) feature.prepare?.();
    return (this.frame = this.viewport.frame());
  }

  mount(): () => void {
    const cleanups = [this.viewport.mount(), ...this.featureList.map((feature) => feature.mount?.())];
    return () => cleanups.forEach((cleanup) => cleanup?.());
  }

  commit(): void {
    if (!this.viewport.commit()) return;
    for (const feature of this.featureList) feature.commit?.(this.frame);
    if (this.announced) return;
    this.announced = true;
    this.props.onReady?.(this.apis);
  }

  focus(): void {
    this.viewport.scroller?.focus({ preventScroll: true });
  }
}
