import { useEffect, useMemo, type ReactNode } from 'react';
import type { ResolvedView } from '../../../../state/index.ts';
import { DataSource, useDataSourceApi } from '../../../grid/index.ts';
import type { FeatureSet } from '../feature-set.ts';
import type { ColumnStep, ColumnTransform } from '../feature.ts';
import {
  useColumnModel,
  useExpressionRevision,
  useI18n,
  useProps,
  useRefresher,
  useShellState,
  useView,
} from '../hooks.ts';
import { useDerived, useOnCommit } from '../react.ts';
import { hasAggregates } from '../services/column-sets.ts';
import type { ColumnMaker, RenderedSource, RowData, SourceProps } from '../services/grid-types.ts';
import type { SourceLink } from '../services/source-link.ts';
import { toGridColumn } from './columns.tsx';
import { PivotColumnsContext, ViewColumnsContext } from './context.ts';
import { useGestures } from './gestures.ts';
import { HookChain } from './HookChain.tsx';
import type { GeneratedPivot } from './pivot-headers.ts';
import { queryOf } from './query.ts';
import { useLoadingColumns } from './use-loading-columns.ts';
import { useOpenGroups } from './use-open-groups.ts';

interface ViewSourceProps {
  featureSet: FeatureSet;
  link: SourceLink;
  children: ReactNode;
}

type Transforms = readonly (ColumnTransform | undefined)[];

function toChainHook({ useTransform }: ColumnStep): (transforms: Transforms) => Transforms {
  return function useAppendedTransform(transforms) {
    return [...transforms, useTransform()];
  };
}

/**
 * The `DataSource` of the current view. The features first transform the columns, from which the query is made, and then
 * add to the props.
 */
export function ViewSource(props: ViewSourceProps): ReactNode {
  const { columnSteps } = props.featureSet;
  const hooks = useMemo(() => columnSteps.map(toChainHook), [columnSteps]);
  return (
    <HookChain hooks={hooks} value={[]}>
      {(transforms) => <ViewQuery {...props} transforms={transforms} />}
    </HookChain>
  );
}

function ViewQuery({
  featureSet,
  link,
  transforms,
  children,
}: ViewSourceProps & { transforms: Transforms }): ReactNode {
  const view = useView();
  const gridColumnOf = useColumnMaker(view, transforms);
  const ownProps = useOwnSourceProps(view, gridColumnOf);
  const columns = useMemo(() => ({ view, gridColumnOf }), [view, gridColumnOf]);
  const hooks = featureSet.features.flatMap((feature) => feature.useSourceProps ?? []);
  return (
    <ViewColumnsContext.Provider value={columns}>
      <HookChain hooks={hooks} value={ownProps}>
        {(props) => (
          <LinkedSource featureSet={featureSet} link={link} props={props} gridColumnOf={gridColumnOf}>
            {children}
          </LinkedSource>
        )}
      </HookChain>
    </ViewColumnsContext.Provider>
  );
}

function LinkedSource({
  featureSet,
  link,
  props,
  gridColumnOf,
  children,
}: RenderedSource & ViewSourceProps): ReactNode {
  const Source =
    featureSet.features.find(({ rowModel }) => rowModel)?.rowModel?.Source ?? DataSource<RowData>;
  useOnCommit(() => link.commit({ props, gridColumnOf }));
  return (
    <Source {...props}>
      {({ pivotColumns, pivotColumnGroups }) => (
        <PivotScope pivotColumns={pivotColumns} pivotColumnGroups={pivotColumnGroups}>
          <ApiLink link={link} />
          {children}
        </PivotScope>
      )}
    </Source>
  );
}

function PivotScope({
  pivotColumns,
  pivotColumnGroups,
  children,
}: GeneratedPivot & { children: ReactNode }): ReactNode {
  const generated = useMemo(() => ({ pivotColumns, pivotColumnGroups }), [pivotColumns, pivotColumnGroups]);
  return <PivotColumnsContext.Provider value={generated}>{children}</PivotColumnsContext.Provider>;
}

/**
 * Completes the creation of the shell with the API of its `DataSource`. An effect would be too late for children that read
 * rows as they render, and would never run on a server. Both objects come from this same first render, and are kept or
 * dropped together.
 */
function ApiLink({ link }: { link: SourceLink }): null {
  link.initialize(useDataSourceApi<RowData>());
  return null;
}

function useColumnMaker(view: ResolvedView, transforms: Transforms): ColumnMaker {
  const { set } = useColumnModel();
  const i18n = useI18n();
  const refresher = useRefresher();
  const menuIcon = useShellState((state) => state.grid.renderColumnMenuIcon);
  const revision = useExpressionRevision(hasAggregates(set));
  const loadingIds = useLoadingColumns(view, set);
  useEffect(() => refresher.followClock(), [refresher]);
  return useDerived(
    [view, set, i18n, menuIcon, revision, loadingIds, ...transforms],
    (): ColumnMaker => (column) =>
      toGridColumn(column, { view, set, i18n, menuIcon, loadingIds, transforms }),
  );
}

/** The props of the `DataSource`, before any feature has added to them. */
function useOwnSourceProps(view: ResolvedView, gridColumnOf: ColumnMaker): SourceProps {
  const { data, primaryKey, locale } = useProps();
  const { set } = useColumnModel();
  const refresher = useRefresher();
  const { onSortInfoChange } = useGestures();
  const query = useMemo(() => queryOf(view, set, gridColumnOf), [view, set, gridColumnOf]);
  const openGroups = useOpenGroups();
  useEffect(() => () => refresher.invalidate(), [refresher, data]);
  return {
    data: data as SourceProps['data'],
    primaryKey,
    locale,
    ...query,
    ...openGroups,
    onSortInfoChange,
    shouldReloadData: false,
    selectionMode: 'multi-cell',
  };
}
