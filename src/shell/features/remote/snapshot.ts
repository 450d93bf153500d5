import type { ColumnSet } from '../../../../expressions/index.ts';
import type { ActiveRules, ResolvedView } from '../../../../state/index.ts';
import type { ColumnModel } from '../../core/services/column-model.ts';
import type { CoreProps, Host } from '../../core/services/host.ts';
import type { I18n } from '../../core/services/i18n.ts';
import type { Services } from '../../core/services/services.ts';
import { filtersOf, NO_FILTERS, type Filters } from './filters.ts';
import type { RemoteProps } from './types.ts';

const DEFAULT_BATCH_SIZE = 100;

export type SnapshotServices = Services<'store' | 'columnModel' | 'i18n'> & {
  host: Host<Omit<RemoteProps<unknown>, 'data'>>;
};

/** A view at one moment, so that all the pages of one answer are to the same question. */
export interface Snapshot {
  view: ResolvedView;
  columns: ColumnSet;
  labelsOf: ColumnModel['labelsOf'];
  rules: ActiveRules;
  props: SnapshotServices['host']['props'];
  i18n: I18n;
  filters: Filters;
  /** The ids of the columns whose cells are wanted. */
  shownIds: readonly string[];
  now: number;
}

/** `except` names a column whose filter is left out. */
export function snapshotOf(services: SnapshotServices, except?: string): Snapshot {
  const { store, columnModel, i18n, host } = services;
  const { view, rules } = store;
  const shown = view.pivot ? [] : view.columns.filter(({ kind, visible }) => kind === 'data' && visible);
  return {
    view,
    rules,
    columns: columnModel.set,
    labelsOf: columnModel.labelsOf,
    props: host.props,
    i18n,
    filters: filtersOf(services, except),
    shownIds: shown.map(({ id }) => id),
    now: Date.now(),
  };
}

/** The same rows with no sort, groups or totals, and with the cells of `shownIds`. */
export function asPlainRows(snapshot: Snapshot, shownIds: readonly string[] = []): Snapshot {
  const view: ResolvedView = {
    ...snapshot.view,
    columnSorting: [],
    groupBy: [],
    pivot: undefined,
    grandTotalRow: false,
    isTree: false,
  };
  return { ...snapshot, view, shownIds };
}

export function withoutFilters(snapshot: Snapshot): Snapshot {
  return { ...snapshot, view: { ...snapshot.view, gridFilter: undefined }, filters: NO_FILTERS };
}

export function batchSizeOf({ lazyLoad }: CoreProps): number {
  return (typeof lazyLoad === 'object' ? lazyLoad.batchSize : undefined) ?? DEFAULT_BATCH_SIZE;
}
