import { createAdaptableStore, type AdaptableStore, type AdaptableUserState } from '../../../state/index.ts';
import { Signal } from '../../base/index.ts';
import type { InfiniteTableApi } from '../../grid/index.ts';
import { FeatureSet } from '../core/feature-set.ts';
import type { Feature } from '../core/feature.ts';
import { isMet, type Access } from '../core/services/access.ts';
import { createColumnModel } from '../core/services/column-model.ts';
import { ColumnSets, serverFieldOf } from '../core/services/column-sets.ts';
import { createShellDataSource, flattenRows } from '../core/services/data-source.ts';
import { defineDialog, Dialogs } from '../core/services/dialogs.ts';
import type { RowData } from '../core/services/grid-types.ts';
import type { Host } from '../core/services/host.ts';
import { createI18n, type I18n } from '../core/services/i18n.ts';
import { LabelStore } from '../core/services/labels.ts';
import { Notifier } from '../core/services/notifier.ts';
import { listPermissions, type Permission } from '../core/services/permissions.ts';
import { ExpressionRefresher } from '../core/services/refresher.ts';
import type { ServiceTypes } from '../core/services/services.ts';
import { SourceLink } from '../core/services/source-link.ts';
import { createShellStore } from '../core/services/store.ts';
import { COMMON_STRINGS } from '../core/services/strings.ts';
import type { AdaptableApi } from '../features/index.ts';
import { toHostApi } from './host-api.ts';
import type { AdaptableProps } from './types.ts';

/** The props of one render, with the services that are derived from them. */
export interface RenderInputs {
  props: AdaptableProps;
  i18n: I18n;
  columnSets: ColumnSets;
  permissions: readonly Permission[];
}

/**
 * Creates and connects the parts of one shell. Only the Provider's own components see it; a feature gets the services
 * that it names.
 */
export class ShellRuntime {
  readonly reduxStore: AdaptableStore;
  /** These follow the props that have committed. */
  readonly services: ServiceTypes;
  readonly featureSet: FeatureSet;
  readonly api: AdaptableApi;
  readonly link = new SourceLink();
  readonly gridApi = new Signal<InfiniteTableApi<RowData> | undefined>(undefined);
  /** The root of `Adaptable.UI`, while it is mounted. */
  readonly root: { current: HTMLDivElement | null } = { current: null };
  private inputs: RenderInputs;
  private followedPermissions: readonly Permission[] = [];
  /** How many rows the last aggregate read. */
  private rowCount = 0;

  constructor(props: AdaptableProps, features: readonly Feature[]) {
    for (const name of ['adaptableId', 'primaryKey'] as const) {
      if (typeof props[name] !== 'string' || !props[name]) {
        throw new Error(`<Adaptable.Provider> needs the ${name} prop, as text.`);
      }
    }
    this.inputs = {
      props,
      i18n: createI18n(props.locale, props.strings),
      columnSets: this.createColumnSets(props),
      permissions: listPermissions(props),
    };
    // With `loadState` alone there is no state yet, which the store reads as an empty one.
    this.reduxStore = createAdaptableStore((props.state ?? props.defaultState) as AdaptableUserState, {
      name: `gridshell ${props.adaptableId}`,
      locksAllViews: !this.inputs.permissions.includes('view_edit'),
    });
    const services = this.createServices(() => this.inputs, features);
    this.featureSet = new FeatureSet(features, services);
    this.services = { ...services, catalog: this.featureSet.catalog };
    this.api = {
      getAdaptableId: () => this.inputs.props.adaptableId,
      ...toHostApi(this.featureSet.api, this.reduxStore),
    } as AdaptableApi;
  }

  /** The inputs of the last render that committed. Until one has, those that the shell was created with. */
  get committed(): RenderInputs {
    return this.inputs;
  }

  commit(inputs: RenderInputs): void {
    this.inputs = inputs;
  }

  /** Tells the store of the committed permissions. Undo must not bring back a change that the user may no longer make. */
  followPermissions(): void {
    const { permissions } = this.inputs;
    if (permissions === this.followedPermissions) return;
    if (this.followedPermissions.some((permission) => !permissions.includes(permission)))
      this.reduxStore.forgetSteps();
    this.followedPermissions = permissions;
    this.reduxStore.lockAllViews(!permissions.includes('view_edit'));
  }

  createColumnSets(
    { expressionOptions, locale, lazyLoad }: AdaptableProps,
    previous?: ColumnSets,
  ): ColumnSets {
    const readAggregated = lazyLoad ? this.readServerValue : undefined;
    return new ColumnSets(
      { ...expressionOptions, locale, rows: this.getAllRows, primaryKey: this.keyOf, readAggregated },
      previous,
    );
  }

  private createServices(
    getInputs: () => RenderInputs,
    features: readonly Feature[],
  ): Omit<ServiceTypes, 'catalog'> {
    const host: Host = {
      get props() {
        return getInputs().props;
      },
    };
    const i18n: I18n = {
      get locale() {
        return getInputs().i18n.locale;
      },
      strings: (section) => getInputs().i18n.strings(section),
    };
    const store = createShellStore(
      this.reduxStore,
      features.find(({ rowModel }) => rowModel)?.rowModel?.adaptView,
    );
    const dataSource = createShellDataSource(host, this.link);
    const labels = new LabelStore();
    const columnModel = createColumnModel(store, this.link, labels, () => getInputs().columnSets);
    const access: Access = { can: (need) => isMet(need, getInputs().permissions, store.state) };
    return {
      access,
      host,
      i18n,
      store,
      dataSource,
      columnModel,
      labels,
      refresher: new ExpressionRefresher(columnModel, dataSource, () => this.rowCount),
      gridRef: this.gridApi,
      dialogs: new Dialogs(confirmDialog, { access, store }),
      notifier: new Notifier(),
    };
  }

  private readonly keyOf = (data: RowData): unknown => this.services.dataSource.keyOf(data);

  /** A server that does not run aggregates leaves the property out. */
  private readonly readServerValue = (columnId: string, data: RowData): unknown => {
    const value: unknown = data?.[serverFieldOf(columnId)];
    if (value === undefined) throw new Error(this.inputs.i18n.strings(COMMON_STRINGS).needsAllRows);
    return value;
  };

  /** The rows that aggregates in expressions read. */
  private readonly getAllRows = (): readonly unknown[] => {
    const { props, i18n } = this.inputs;
    if (props.lazyLoad) throw new Error(i18n.strings(COMMON_STRINGS).needsAllRows);
    // The data source's first render sorts before its API can be had.
    const roots = this.link.api?.getOriginalDataArray() ?? (Array.isArray(props.data) ? props.data : []);
    const rows = flattenRows(roots, props.nodesKey, 'leaves');
    this.rowCount = rows.length;
    return rows;
  };
}

const confirmDialog = defineDialog(
  'confirm',
  async () => (await import('../core/dialogs/ConfirmDialog.tsx')).ConfirmDialog,
);
