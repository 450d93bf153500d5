import { Memo } from '../../../base/index.ts';
import type { Query } from '../../../engine/index.ts';
import type { RemoteWork, SourceCore, SourcePart } from '../../core/index.ts';
import { toLevel, type GroupState } from '../grouping/index.ts';
import { generatePivotColumns } from './generate.ts';
import type { PivotColumns, PivotingState } from './types.ts';

const NO_PIVOT = {};

/** How the rows of a data source are pivoted, and the columns that this calls for. */
export class PivotState<T> implements SourcePart<T> {
  readonly pivotBy;
  private readonly source: SourceCore<T>;
  private readonly groups: GroupState<T>;
  private readonly generated = new Memo<PivotColumns<T>>();

  readonly remoteWork: RemoteWork = {
    name: 'pivotBy',
    describe: () => this.pivotBy.value?.map(({ field }) => field),
    isRemote: () => this.source.isRemote('pivotBy', this.source.props.groupMode) ?? false,
  };

  constructor(source: SourceCore<T>, groups: GroupState<T>) {
    this.source = source;
    this.groups = groups;
    this.pivotBy = source.control('pivotBy', 'defaultPivotBy', 'onPivotByChange');
  }

  /** They are the same objects for as long as the keys and the props are the same. */
  get columns(): PivotColumns<T> {
    const levels = this.pivotBy.value;
    if (!levels) return NO_PIVOT;
    const reducers = this.groups.reducers.value;
    const keys = this.source.rows.pivotKeys;
    const keyTypes = this.source.query.pivotBy?.map(({ type }) => type) ?? [];
    return this.generated.get([levels, reducers, keys, keyTypes.join()], () =>
      generatePivotColumns(levels, reducers ?? {}, keys, keyTypes),
    );
  }

  extendQuery(query: Query<T>): Query<T> {
    return {
      ...query,
      pivotBy: this.pivotBy.value?.map((level) => toLevel(this.source, { dir: 1, ...level })),
    };
  }

  getChildParams(): PivotColumns<T> {
    return this.columns;
  }

  getDataParams(): PivotingState<T> {
    return this.getState();
  }

  getState(): PivotingState<T> {
    return { pivotBy: this.pivotBy.value };
  }
}
