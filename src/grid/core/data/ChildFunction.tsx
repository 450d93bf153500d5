import { memo, useContext, useRef, type ReactNode } from 'react';
import type { DataSourceChildState, SourceChildParams } from '../types/index.ts';
import { useCommit, useRerender } from '../react/hooks.ts';
import { SnapshotContext } from './context.ts';
import type { SourceModel } from './source-model.ts';

interface TrackedState<State> {
  state: State;
  /** Whether a member that has been read from `state` has another value now. */
  isOutdated(): boolean;
}

function trackReads<State extends object>(getState: () => State): TrackedState<State> {
  const reads = new Map<PropertyKey, unknown>();
  const state = new Proxy(getState(), {
    get(target, name) {
      const value = Reflect.get(target, name);
      if (!reads.has(name)) reads.set(name, value);
      return value;
    },
  });
  const isOutdated = (): boolean => {
    const current = getState();
    return [...reads].some(([name, value]) => !Object.is(value, Reflect.get(current, name)));
  };
  return { state, isOutdated };
}

function createChildState<T>(model: SourceModel<T>, params: SourceChildParams<T>): DataSourceChildState<T> {
  const state = Object.assign(model.getState(), params);
  // Hosts spread the state onto a table for its pivot columns, which must not copy every row after each write.
  return Object.defineProperty(state, 'originalDataArray', { enumerable: false });
}

/** Runs `check` once for each snapshot. A render that the check causes may change the query, so it does not count. */
function SnapshotWatcher({ check }: { check: () => void }): null {
  const snapshot = useContext(SnapshotContext);
  const checked = useRef<typeof snapshot>(null);
  useCommit(() => {
    if (checked.current === snapshot) return;
    checked.current = snapshot;
    check();
  });
  return null;
}

interface ChildFunctionProps<T> {
  render: (state: DataSourceChildState<T>) => ReactNode;
  model: SourceModel<T>;
  params: SourceChildParams<T>;
  /** Only there to call the function again whenever the host renders the data source. */
  sourceProps: object;
}

function ChildFunctionView<T>({ render, model, params }: ChildFunctionProps<T>): ReactNode {
  const rerender = useRerender();
  const { state, isOutdated } = trackReads(() => createChildState(model, params));
  const check = (): void => {
    if (isOutdated()) rerender();
  };
  return (
    <>
      {render(state)}
      <SnapshotWatcher check={check} />
    </>
  );
}

/**
 * Renders a data source's function child. A change of rows calls the function again only if it changes something that
 * the function has read, because each call gives a table inside it new props.
 */
export const ChildFunction = memo(ChildFunctionView) as typeof ChildFunctionView;
