import { memo, useMemo, useReducer, type ReactNode } from 'react';
import type { DataSourceChildState } from '../types/index.ts';
import { useCommit } from '../react/hooks.ts';
import type { SourceSnapshot } from './context.ts';

type Render<T> = (state: DataSourceChildState<T>) => ReactNode;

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

function createChildState<T>({ model, childParams }: SourceSnapshot<T>): DataSourceChildState<T> {
  const state = Object.assign(model.getState(), childParams);
  // Hosts spread the state onto a table for its pivot columns, which must not copy every row after each write.
  return Object.defineProperty(state, 'originalDataArray', { enumerable: false });
}

function CallView<T>({ render, state }: { render: Render<T>; state: DataSourceChildState<T> }): ReactNode {
  return render(state);
}

const Call = memo(CallView) as typeof CallView;

interface ChildFunctionProps<T> {
  render: Render<T>;
  snapshot: SourceSnapshot<T>;
  /** Only there to call the function again whenever the host renders the data source. */
  sourceProps: object;
}

/**
 * Renders a data source's function child. A change of rows calls the function again only if it changes something that
 * the function has read, because each call gives a table inside it new props.
 */
export function ChildFunction<T>({ render, snapshot, sourceProps }: ChildFunctionProps<T>): ReactNode {
  const { model, childParams } = snapshot;
  const [revision, callAgain] = useReducer((count: number) => count + 1, 0);
  const tracked = useMemo(
    () => trackReads(() => createChildState(snapshot)),
    [model, childParams, sourceProps, revision],
  );
  // It checks once for each snapshot, and not after its own call, which may itself have changed the query.
  useCommit(() => {
    if (tracked.isOutdated()) callAgain();
  }, [snapshot]);
  return <Call render={render} state={tracked.state} />;
}
