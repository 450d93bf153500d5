import type { CSSProperties } from 'react';
import { matchesScope } from '../../../../state/index.ts';
import type { Unsubscribe } from '../../../base/index.ts';
import { FlashTracker, getFlashDirection, type Flash, type FlashDirection } from '../../../grid/index.ts';
import { kindOfCell } from '../../core/formats/index.ts';
import { extendColumn } from '../../core/extend-column.ts';
import type { ColumnTransform } from '../../core/feature.ts';
import type { RowData, ShellColumn } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';
import { changeIn, columnsIn, type Cell, type LiveRule } from '../rules/index.ts';
import { DEFAULT_DURATION_MS, flashStyle } from './styles.ts';

type FlashRule = LiveRule<'flashingCell'>;
type FlasherServices = Services<'store' | 'dataSource' | 'columnModel' | 'gridRef'>;
type UpdateJudge = (data: RowData, originalData: RowData) => FlashDirection | undefined;

/** Under reduced motion a mark stays at least this long, so that a busy cell is steady and does not blink. */
const REDUCED_MOTION_DURATION_MS = 2000;

/** Turns flashing rules into the styles of cells. The grid's tracker knows what has changed, and when. */
export class Flasher {
  private readonly services: FlasherServices;
  private readonly rules: FlashRule[];
  private readonly reducedMotion = globalThis.matchMedia?.('(prefers-reduced-motion: reduce)');
  /** The state under which the tracker's aggregates were shown. */
  private stateOfAggregates?: unknown;
  private readonly tracker = new FlashTracker<RowData>({
    getLongestDuration: () => Math.max(...this.rules.map((rule) => this.getDuration(rule))),
    refreshCells: () => this.services.gridRef.get()?.refreshCells(),
  });

  constructor(services: FlasherServices, rules: FlashRule[]) {
    this.services = services;
    this.rules = rules;
  }

  start(): Unsubscribe {
    return this.tracker.start(this.services.dataSource.api);
  }

  readonly transform: ColumnTransform = (column, source) => {
    const rules = this.rules.filter(
      ({ scope, flashTarget }) => flashTarget === 'Row' || matchesScope(scope, source),
    );
    if (rules.length === 0) return column;
    // Where rules overlap, the later one wins.
    const rowRules = rules.map((rule) => ({ rule, judge: this.createJudge(rule, source) })).reverse();
    // A condition is about a row's change, which an aggregate does not have.
    const aggregateRule = rules.findLast(
      ({ scope, test }) => !test && source.aggregation && matchesScope(scope, source, 'aggregate'),
    );
    const style = (cell: Cell): CSSProperties | undefined => {
      if (kindOfCell(source, cell) !== 'data')
        return aggregateRule && this.styleAggregate(aggregateRule, source, cell);
      for (const { rule, judge } of rowRules) {
        const flash = this.tracker.findRowFlash(cell.rowInfo, this.getDuration(rule), judge);
        if (flash) return this.toStyle(rule, flash);
      }
      return undefined;
    };
    return extendColumn(column, { style });
  };

  private getDuration({ flashDuration = DEFAULT_DURATION_MS }: FlashRule): number {
    return this.reducedMotion?.matches ? Math.max(flashDuration, REDUCED_MOTION_DURATION_MS) : flashDuration;
  }

  /** Lists the columns whose changes make a cell of `source` flash. */
  private listWatchedColumns({ scope, flashTarget }: FlashRule, source: ShellColumn): string[] {
    if (flashTarget === 'Row') return columnsIn(this.services.store, scope);
    return source.kind === 'data' && !scope?.excludeDataCells ? [source.id] : [];
  }

  /** An update flashes in the direction of the first watched column that it changed, if the rule's condition holds. */
  private createJudge(rule: FlashRule, source: ShellColumn): UpdateJudge {
    const { store, columnModel } = this.services;
    const columnIds = this.listWatchedColumns(rule, source);
    return (data, originalData) => {
      for (const id of columnIds) {
        const change = changeIn(columnModel, id, data, originalData);
        if (!change) continue;
        if (rule.test && !rule.test.test(data, originalData)) return undefined;
        return getFlashDirection(change.oldValue, change.value, store.view.columnsById[id].dataType);
      }
      return undefined;
    };
  }

  private styleAggregate(rule: FlashRule, source: ShellColumn, cell: Cell): CSSProperties | undefined {
    if (kindOfCell(source, cell) !== 'aggregate') return undefined;
    const { view, state } = this.services.store;
    // A change of state, such as a filter, changes aggregates without any row having changed.
    if (state !== this.stateOfAggregates) this.tracker.forgetAggregates();
    this.stateOfAggregates = state;

    const value: unknown = cell.rawValue;
    const type = typeof value === 'number' ? 'number' : view.columnsById[source.id]?.dataType;
    const aggregate = { rowId: cell.rowInfo.id, columnId: cell.column.id, value, type };
    const flash = this.tracker.findAggregateFlash(aggregate, this.getDuration(rule));
    return flash && this.toStyle(rule, flash);
  }

  private toStyle(rule: FlashRule, { direction }: Flash): CSSProperties {
    const { defaultFlashingStyle } = this.services.store.state.flashingCell;
    return flashStyle(`${direction}ChangeStyle`, rule, defaultFlashingStyle, this.reducedMotion?.matches);
  }
}
