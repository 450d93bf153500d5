import type { UnknownAction } from '@reduxjs/toolkit';
import { ColumnSet } from '../../../expressions/index.ts';
import { errorText } from '../../../expressions/values/index.ts';
import {
  createAdaptableStore,
  createSelectors,
  parsePivotResultId,
  selectState,
  share,
  type ActiveRules,
  type AdaptableState,
  type AdaptableStore,
  type ResolvedView,
} from '../../../state/index.ts';
import type { DataSourceApi, InfiniteTableApi } from '../../grid/index.ts';
import type { Strings } from '../strings.ts';
import type { AdaptableApi, AdaptableProps } from '../types.ts';
import { namesOf } from './environment.ts';
import type { Feature, GridColumn, ShellColumn, SourceProps } from './feature.ts';
import { Freshness } from './freshness.ts';
import { createMemo, perKey } from './memo.ts';
import { Overlays, type Confirmation, type Toast } from './overlays.ts';
import { Signal } from './signal.ts';

/** One Provider's parts, as features see them. Every member gives the latest value, and none causes a render. */
export class Shell {
  readonly store: AdaptableStore;
  readonly selectors = createSelectors();
  readonly features: readonly Feature[];
  readonly api: AdaptableApi;
  readonly overlays = new Overlays();
  readonly freshness = new Freshness(() => this.columns);
  /** The grid's API, while `Adaptable.UI` is mounted. */
  readonly grid = new Signal<InfiniteTableApi<any> | undefined>(undefined);
  /** Makes a feature's own value for this shell on first use. `create` is its key, so define it at the top of a module. */
  readonly local = perKey((create: (shell: Shell) => unknown) => create(this)) as <V>(
    create: (shell: Shell) => V,
  ) => V;
  props: AdaptableProps;
  /** There from the first render of the Provider's children. */
  dataSourceApi!: DataSourceApi<any>;
  /** What the `DataSource` was last given, after all features. */
  sourceProps?: SourceProps;
  /** The grid column of a column of the current view, after all features. */
  gridColumnOf!: (column: ShellColumn) => GridColumn;
  /** The root of `Adaptable.UI`, while it is mounted. */
  element: HTMLElement | null = null;

  private readonly defaultStrings: Strings;
  private readonly memos = { strings: createMemo<Strings>(), columns: createMemo<ColumnSet>() };

  constructor(props: AdaptableProps, features: readonly Feature[], defaultStrings: Strings) {
    for (const name of ['adaptableId', 'primaryKey'] as const) {
      if (typeof props[name] !== 'string' || !props[name])
        throw new Error(`<Adaptable.Provider> needs the ${name} prop, as text.`);
    }
    this.props = props;
    this.features = features;
    this.defaultStrings = defaultStrings;
    this.store = createAdaptableStore((props.state ?? props.defaultState)!);
    this.api = { getAdaptableId: () => this.props.adaptableId } as AdaptableApi;
    for (const feature of features) Object.assign(this.api, feature.api?.(this));
  }

  /** The state on screen, previews included. */
  get state(): AdaptableState {
    return selectState(this.store.getState());
  }

  get view(): ResolvedView {
    return this.selectors.selectResolvedView(this.state);
  }

  get rules(): ActiveRules {
    return this.selectors.selectActiveRules(this.state);
  }

  get locale(): string | undefined {
    return this.props.locale;
  }

  get strings(): Strings {
    const given = this.props.strings;
    return this.memos.strings([given], (last) => {
      const sections = Object.entries(this.defaultStrings).map(([name, words]) => [
        name,
        { ...words, ...given?.[name as keyof Strings] },
      ]);
      return share(last, Object.fromEntries(sections));
    });
  }

  /** Reads the current view's columns, and compiles expressions over them. It is new only when their meaning is. */
  get columns(): ColumnSet {
    const { view, locale } = this;
    const options = this.props.expressionOptions;
    return this.memos.columns([view.columnsById, view.fields, view.namedQueries, options, locale], (last) => {
      const environment = share(last?.environment, {
        ...options,
        ...namesOf(view),
        locale,
        rows: this.rows,
        primaryKey: this.keyOf,
      });
      return environment === last?.environment ? last : new ColumnSet(environment, last);
    });
  }

  /** How the Provider's components hand over what they have rendered. It tells nobody, so it is safe during a render. */
  hold(
    parts: Partial<Pick<Shell, 'props' | 'dataSourceApi' | 'sourceProps' | 'gridColumnOf' | 'element'>>,
  ): void {
    Object.assign(this, parts);
  }

  readonly keyOf = (data: any): unknown => data[this.props.primaryKey];

  /** Throws a `StateError`, and changes nothing, if the action is not valid. */
  readonly dispatch = (action: UnknownAction): void => void this.store.dispatch(action);

  /** Runs what the user asked for. If it throws or rejects, a toast says why. */
  readonly attempt = (run: () => unknown): void => {
    const fail = (error: unknown): void => void this.notify({ type: 'error', message: errorText(error) });
    try {
      Promise.resolve(run()).catch(fail);
    } catch (error) {
      fail(error);
    }
  };

  /** Shows a toast. Gives a function that removes it. */
  readonly notify = (toast: Toast): (() => void) => this.overlays.notify(toast);

  /** Opens a feature's dialog over those that are open. If it is open already, it gets the new argument. */
  readonly openDialog = (id: string, argument?: unknown): void => {
    const known = Object.assign({}, ...this.features.map(({ dialogs }) => dialogs)) as NonNullable<
      Feature['dialogs']
    >;
    if (!Object.hasOwn(known, id))
      throw new Error(`There is no dialog "${id}". There are: ${Object.keys(known).join(', ')}.`);
    this.overlays.open({ id, argument, View: known[id] });
  };

  /** Resolves to whether the user agreed. */
  readonly confirm = (question: Confirmation): Promise<boolean> =>
    new Promise((resolve) => this.openDialog('confirm', { ...question, resolve }));

  /** What stands behind a column of the grid, by the grid's id. */
  columnOf(gridId: string): ShellColumn | undefined {
    const { columns, columnsById, pivot } = this.view;
    const aggregationId = parsePivotResultId(gridId)?.aggregationId;
    if (aggregationId !== undefined) return pivot?.aggregations.find(({ id }) => id === aggregationId);
    const owns = (column: ShellColumn): boolean =>
      column.id === gridId ||
      (column.kind === 'group' && column.groupBy.some((level) => levelColumnId(column.id, level) === gridId));
    return columns.find(owns) ?? columnsById[gridId];
  }

  private readonly rows = (): readonly unknown[] => {
    const { data } = this.props;
    if (this.sourceProps?.lazyLoad) throw new Error(this.strings.common.needsAllRows);
    // The data source's first render sorts before its API can be had.
    const rows =
      (this.dataSourceApi as DataSourceApi<any> | undefined)?.getOriginalDataArray() ??
      (Array.isArray(data) ? data : []);
    this.freshness.rowCount = rows.length;
    return rows;
  };
}

/** The grid has one group column for all levels, or one for each. Among several, a group's further levels get these ids. */
export const levelColumnId = (groupId: string, levelId: string): string => `${groupId}:${levelId}`;
