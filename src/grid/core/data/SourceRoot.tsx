import { useContext, useInsertionEffect, useState, type ReactNode } from 'react';
import type { Feature } from '../contract/index.ts';
import { isShallowEqual } from '../host/compare.ts';
import type { AnyRow, AnySourceProps, DataParamsExtension } from '../types/index.ts';
import { useCommit, useSignal } from '../react/hooks.ts';
import { ChildFunction } from './ChildFunction.tsx';
import { SnapshotContext, SourceApiContext, SourceScopeContext, type SourceSnapshot } from './context.ts';
import { SourceModel } from './source-model.ts';

/** Returns `previous` if nothing has changed since. */
function takeSnapshot<T>(model: SourceModel<T>, previous?: SourceSnapshot<T>): SourceSnapshot<T> {
  const params = model.getChildParams();
  const childParams =
    previous && isShallowEqual(params, previous.childParams) ? previous.childParams : params;
  const snapshot = { model, revision: model.changes.get(), epoch: model.epoch, childParams };
  return previous && isShallowEqual(snapshot, previous) ? previous : snapshot;
}

function takeFirstSnapshot<T>(model: SourceModel<T>): SourceSnapshot<T> {
  // A child function gets a pivot's columns at once. Any other work waits for the table's columns.
  if (model.query.pivotBy) model.prepareFirstRender();
  return takeSnapshot(model);
}

interface PropsReceiverProps<T> {
  model: SourceModel<T>;
  sourceProps: AnySourceProps<T>;
  scopeParams: DataParamsExtension<T> | undefined;
}

/**
 * Hands the model its props when React commits them, and never for a render that is discarded. It is the first child
 * and uses an insertion effect, so every other effect of the same commit already sees the new props through the API.
 */
function PropsReceiver<T>({ model, sourceProps, scopeParams }: PropsReceiverProps<T>): null {
  const [first] = useState({ sourceProps, scopeParams });
  useInsertionEffect(() => model.attach(first.sourceProps, first.scopeParams), [model, first]);
  useInsertionEffect(() => model.setProps(sourceProps, scopeParams));
  return null;
}

interface PublisherProps<T> {
  snapshot: SourceSnapshot<T>;
  publish: (snapshot: SourceSnapshot<T>) => void;
}

/**
 * Does the model's work after each change, then publishes the result. React batches the changes of one event into one
 * render of this component. It is the last child, so a table has handed over its columns before the work starts.
 */
function Publisher<T>({ snapshot, publish }: PublisherProps<T>): null {
  const { model } = snapshot;
  useSignal(model.changes);
  useCommit(() => model.mount(), [model]);
  useCommit(() => {
    model.commit();
    const next = takeSnapshot(model, snapshot);
    if (next !== snapshot) publish(next);
  });
  return null;
}

interface SourceRootProps {
  /** The props of `DataSource` or `TreeDataSource`, as the host gave them. */
  sourceProps: AnySourceProps<AnyRow>;
  /** The features of this data source and of the tables inside it. They are read once. */
  features: readonly Feature[];
}

/** A data source with the given features. */
export function SourceRoot({ sourceProps, features }: SourceRootProps): ReactNode {
  const scope = useContext(SourceScopeContext);
  const [snapshot, publish] = useState(() => {
    const create = (): SourceModel<AnyRow> => new SourceModel(sourceProps, features, scope?.params);
    return takeFirstSnapshot(scope ? scope.claimModel(sourceProps, create) : create());
  });
  const { model, childParams } = snapshot;
  const { children } = sourceProps;
  return (
    <SourceApiContext.Provider value={model.api}>
      <SnapshotContext.Provider value={snapshot}>
        <PropsReceiver model={model} sourceProps={sourceProps} scopeParams={scope?.params} />
        {typeof children === 'function' ? (
          <ChildFunction render={children} model={model} params={childParams} sourceProps={sourceProps} />
        ) : (
          children
        )}
        <Publisher snapshot={snapshot} publish={publish} />
      </SnapshotContext.Provider>
    </SourceApiContext.Provider>
  );
}
