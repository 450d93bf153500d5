import type { KeyboardEvent } from 'react';
import { errorText } from '../../../../expressions/values/index.ts';
import { callThen } from '../../../base/index.ts';
import type { TablePart } from '../../core/index.ts';
import type { Navigation } from './navigation.ts';
import type { InfiniteTableShortcutContext, NavigationCore } from './types.ts';

const MODIFIERS = { ctrl: 'ctrlKey', cmd: 'metaKey', alt: 'altKey', shift: 'shiftKey' } as const;

/** Whether an event is the key of a pattern such as `Cmd|Ctrl+Shift+e`. */
function matches(pattern: string, event: KeyboardEvent): boolean {
  // A plus sign at the end is the key itself.
  const parts = pattern.toLowerCase().split(/\+(?!$)/);
  const key = parts[parts.length - 1];
  const choices = parts.slice(0, -1).map((part) => part.split('|'));
  const held = Object.entries(MODIFIERS).flatMap(([name, flag]) => (event[flag] ? [name] : []));
  if (!choices.every((names) => names.some((name) => held.includes(name)))) return false;
  if (key === '*') return true;
  // Shift may be what types the character, as for `?`.
  const mayNeedShift = /^[^a-z ]$/.test(key);
  const isExpected = (name: string): boolean =>
    choices.flat().includes(name) || (name === 'shift' && mayNeedShift);
  const wantedKey = key === 'space' ? ' ' : key;
  return held.every(isExpected) && wantedKey === event.key.toLowerCase();
}

/** Runs the host's `keyboardShortcuts`. A handler that calls `preventDefault` keeps the key from the grid. */
export class Shortcuts<T> implements TablePart<T> {
  readonly inputStage = 'shortcut';
  private readonly grid: NavigationCore<T>;
  private readonly navigation: Navigation<T>;

  constructor(grid: NavigationCore<T>, navigation: Navigation<T>) {
    this.grid = grid;
    this.navigation = navigation;
  }

  onKeyDown(event: KeyboardEvent): boolean {
    const { props, data } = this.grid;
    const context: InfiniteTableShortcutContext<T> = {
      ...this.grid.apis,
      getState: () => ({
        ...props,
        activeCellIndex: this.navigation.cellIndex.value ?? null,
        activeRowIndex: this.navigation.rowIndex.value ?? null,
      }),
      getDataSourceState: () => data.getState(),
    };
    const report = (error: unknown): void => this.grid.notice.set(errorText(error));
    const ignoreResult = (): void => {};
    const isInHeader = this.navigation.header !== undefined;
    for (const { key, when, handler } of props.keyboardShortcuts ?? []) {
      if (isInHeader || ![key].flat().some((pattern) => matches(pattern, event))) continue;
      const check = () => (when ? when(context) : true);
      const run = (applies: boolean) =>
        applies && callThen(() => handler(context, event), ignoreResult, report);
      void callThen<boolean, unknown>(check, run, report);
    }
    return event.defaultPrevented;
  }
}
