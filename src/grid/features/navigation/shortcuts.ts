import type { KeyboardEvent } from 'react';
import { errorText } from '../../../../expressions/values/index.ts';
import { callThen, type TablePart } from '../../core/index.ts';
import type { Navigation } from './navigation.ts';
import type { InfiniteTableShortcutContext, NavigationCore } from './types.ts';

const MODIFIERS = { ctrl: 'ctrlKey', cmd: 'metaKey', alt: 'altKey', shift: 'shiftKey' } as const;

function matches(pattern: string, event: KeyboardEvent): boolean {
  const parts = pattern.toLowerCase().split(/\+(?!$)/);
  const key = parts.pop()!;
  const choices = parts.map((part) => part.split('|'));
  const held = Object.entries(MODIFIERS).flatMap(([name, flag]) => (event[flag] ? [name] : []));
  if (!choices.every((names) => names.some((name) => held.includes(name)))) return false;
  if (key === '*') return true;
  // Shift may be what types the character, as for `?`.
  const extra = held.filter(
    (name) => !choices.flat().includes(name) && !(name === 'shift' && /^[^a-z ]$/.test(key)),
  );
  return !extra.length && (key === 'space' ? ' ' : key) === event.key.toLowerCase();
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
    for (const { key, when, handler } of props.keyboardShortcuts ?? []) {
      if (this.navigation.header !== undefined || ![key].flat().some((pattern) => matches(pattern, event)))
        continue;
      const run = (): unknown =>
        callThen(
          () => handler(context, event),
          () => {},
          report,
        );
      void callThen(
        () => (when ? when(context) : true),
        (applies) => applies && run(),
        report,
      );
    }
    return event.defaultPrevented;
  }
}
