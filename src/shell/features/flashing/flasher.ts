import type { CSSProperties } from 'react';
import type { RowChange } from '../../../../expressions/index.ts';
import {
  sameValue,
  toNumber,
  toTime,
  ValueMap,
  type DataType,
} from '../../../../expressions/values/index.ts';
import { matchesScope } from '../../../../state/index.ts';
import { BackgroundJob, type Unsubscribe } from '../../../base/index.ts';
import { extendColumn } from '../../core/extend-column.ts';
import type { ColumnTransform } from '../../core/feature.ts';
import type { ShellColumn } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';
import { changeIn, columnsIn, kindOfCell, type Cell, type LiveRule } from '../rules/index.ts';
import { DEFAULT_DURATION_MS, flashStyle, type Direction } from './styles.ts';

type FlashRule = LiveRule<'flashingCell'>;

/** An update of a row, linked to the one before it. */
interface Update {
  change: RowChange;
  at: number;
  before?: Update;
  depth: number;
}

interface Flash {
  direction: Direction;
  at: number;
}

interface Shown {
  value: unknown;
  flash?: Flash;
}

/** Flashes end together, at most this often, since that renders the cells in view. */
const SWEEP_MS = 125;
/** Under reduced motion a mark stays at least this long, so that a busy cell is steady and does not blink. */
const CALM_MS = 2000;
/** How many of a row's updates are linked. A cell's flash is cut short if the row's other cells change more often than this. */
const MAX_DEPTH = 64;

function directionOf(oldValue: unknown, value: unknown, type?: DataType): Direction {
  const measure = type === 'date' ? toTime : toNumber;
  const rise = type === 'date' || type === 'number' ? measure(value) - measure(oldValue) : 0;
  return rise > 0 ? 'upChangeStyle' : rise < 0 ? 'downChangeStyle' : 'neutralChangeStyle';
}

/**
 * Notes each update with one map entry, and judges it only when a cell of that row renders. A flash thus belongs to a row's key,
 * and neither scrolling nor sorting can start one or leave one behind.
 */
export class Flasher {
  private readonly services: FlasherServices;
  private readonly rules: FlashRule[];
  private readonly motion = globalThis.matchMedia?.('(prefers-reduced-motion: reduce)');
  /** Newest first. The older generation is dropped whole, once all its flashes are over. */
  private updates = [new ValueMap<Update>(), new ValueMap<Update>()];
  /** What the aggregates on screen showed, in this sweep and the one before. */
  private shown = [new Map<string, Shown>(), new Map<string, Shown>()];
  private shownState?: unknown;
  /** A new `data` array renders before its changes are told, so the rows and aggregates that got ahead render again. */
  private readonly rendered = new WeakSet<object>();
  private isAggregateAhead = false;
  private turnedAt = 0;
  private updatedAt = -Infinity;
  /** When the first of the flashes on screen ends. */
  private dueAt = Infinity;
  private readonly sweeper = new BackgroundJob({
    run: () => this.sweep(),
    priority: 'high',
    minPause: SWEEP_MS,
  });

  constructor(services: FlasherServices, rules: FlashRule[]) {
    this.services = services;
    this.rules = rules;
  }

  start(): Unsubscribe {
    const unsubscribe = this.services.dataSource.api.subscribeToRowChanges((changes) => this.note(changes));
    return () => {
      unsubscribe();
      this.rest();
    };
  }

  readonly transform: ColumnTransform = (column, source) => {
    const own = this.rules.filter(
      ({ scope, flashTarget }) => flashTarget === 'Row' || matchesScope(scope, source),
    );
    if (!own.length) return column;
    const watched = own.map(({ scope, flashTarget }) =>
      flashTarget === 'Row'
        ? columnsIn(this.services.store, scope)
        : source.kind === 'data' && !scope?.excludeDataCells
          ? [source.id]
          : [],
    );
    // A condition is about a row's change, which an aggregate does not have.
    const ofAggregates = own.findLast(
      ({ scope, test }) => !test && source.aggregation && matchesScope(scope, source, 'aggregate'),
    );
    const style = (cell: Cell): CSSProperties | undefined => {
      if (cell.isGroupRow) {
        const isWatched = ofAggregates && kindOfCell(source, cell) === 'aggregate';
        return isWatched
          ? this.styleOf(ofAggregates, this.aggregateFlash(ofAggregates, source, cell))
          : undefined;
      }
      const update = this.latest(cell.rowInfo.id);
      if (cell.data && update?.change.data !== cell.data) this.rendered.add(cell.data);
      for (let index = own.length - 1; update && index >= 0; index--) {
        const look = this.styleOf(own[index], this.rowFlash(own[index], watched[index], update));
        if (look) return look;
      }
      return undefined;
    };
    return extendColumn(column, { style });
  };

  private durationOf({ flashDuration = DEFAULT_DURATION_MS }: FlashRule): number {
    return this.motion?.matches ? Math.max(flashDuration, CALM_MS) : flashDuration;
  }

  private latest(key: unknown): Update | undefined {
    return this.updates[0].get(key) ?? this.updates[1].get(key);
  }

  private note(changes: RowChange[]): void {
    const at = performance.now();
    this.updatedAt = at;
    let isLate = this.isAggregateAhead;
    this.isAggregateAhead = false;
    for (const change of changes) {
      if (change.type !== 'update' || !change.originalData) continue;
      isLate ||= this.rendered.has(change.data);
      const last = this.latest(change.primaryKey);
      const before = last && last.depth < MAX_DEPTH ? last : undefined;
      this.updates[0].set(change.primaryKey, { change, at, before, depth: (before?.depth ?? 0) + 1 });
    }
    if (isLate) this.services.gridRef.get()?.refreshCells();
    this.sweeper.request();
  }

  private rowFlash(rule: FlashRule, columnIds: string[], latest: Update): Flash | undefined {
    const since = performance.now() - this.durationOf(rule);
    for (let update: Update | undefined = latest; update && update.at > since; update = update.before) {
      const { data, originalData } = update.change;
      for (const id of columnIds) {
        const change = changeIn(this.services.columnModel, id, data, originalData);
        if (!change) continue;
        if (rule.test && !rule.test.test(data, originalData)) break;
        return {
          direction: directionOf(
            change.oldValue,
            change.value,
            this.services.store.view.columnsById[id].dataType,
          ),
          at: update.at,
        };
      }
    }
    return undefined;
  }

  /** An aggregate flashes if it changes on screen around an update. A change of state, such as a filter, starts afresh. */
  private aggregateFlash(
    rule: FlashRule,
    source: ShellColumn,
    { rowInfo, column, rawValue: value }: Cell,
  ): Flash | undefined {
    const { view, state } = this.services.store;
    if (state !== this.shownState) for (const generation of this.shown) generation.clear();
    this.shownState = state;
    const key = `${rowInfo.id}\0${column.id}`;
    const last = this.shown[0].get(key) ?? this.shown[1].get(key);
    const hasChanged = last && !sameValue(last.value, value);
    const type = typeof value === 'number' ? 'number' : view.columnsById[source.id]?.dataType;
    const flash = hasChanged
      ? { direction: directionOf(last.value, value, type), at: performance.now() }
      : last?.flash;
    this.shown[0].set(key, { value, flash });
    if (!flash || flash.at - this.updatedAt < this.durationOf(rule)) return flash;
    this.isAggregateAhead = true;
    return undefined;
  }

  private styleOf(rule: FlashRule, flash: Flash | undefined): CSSProperties | undefined {
    const end = flash ? flash.at + this.durationOf(rule) : 0;
    if (!flash || end <= performance.now()) return undefined;
    this.dueAt = Math.min(this.dueAt, end);
    return flashStyle(
      flash.direction,
      rule,
      this.services.store.state.flashingCell.defaultFlashingStyle,
      this.motion?.matches,
    );
  }

  private sweep(): void {
    const now = performance.now();
    const longest = Math.max(...this.rules.map((rule) => this.durationOf(rule)));
    const isTurn = now - this.turnedAt > longest;
    if (isTurn) {
      this.turnedAt = now;
      this.updates = [new ValueMap(), this.updates[0]];
      this.shown = [new Map(), this.shown[0]];
    }
    // After a turn, the aggregates that are still on screen note themselves again.
    if (this.dueAt <= now || (isTurn && this.shown[1].size)) {
      this.dueAt = Infinity;
      this.services.gridRef.get()?.refreshCells();
    } else if (this.dueAt === Infinity && now - this.updatedAt > 2 * longest) {
      this.rest();
      return;
    }
    this.sweeper.request();
  }

  private rest(): void {
    this.sweeper.cancel();
    this.updates = [new ValueMap(), new ValueMap()];
  }
}

type FlasherServices = Services<'store' | 'dataSource' | 'columnModel' | 'gridRef'>;
