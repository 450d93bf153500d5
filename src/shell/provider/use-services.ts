import { useMemo } from 'react';
import { isDeepEqual } from '../../../expressions/values/index.ts';
import { useDerived, useOnCommit } from '../core/react.ts';
import { createColumnModel } from '../core/services/column-model.ts';
import type { ColumnSets } from '../core/services/column-sets.ts';
import { createI18n } from '../core/services/i18n.ts';
import { listPermissions, type Permission } from '../core/services/permissions.ts';
import type { ServiceTypes } from '../core/services/services.ts';
import { useBeforePaint } from '../ui/context.tsx';
import type { ShellRuntime } from './runtime.ts';
import type { AdaptableProps } from './types.ts';

/** What the user may do. The list is new only when its content is, so the host's props may be new at each render. */
export function usePermissions(props: AdaptableProps): readonly Permission[] {
  const permissions = listPermissions(props);
  return useDerived([permissions.join()], () => permissions);
}

/**
 * Returns the services for components. The two that depend on props follow this render, and reach the API and the features
 * only if it commits.
 */
export function useRenderedServices(
  runtime: ShellRuntime,
  props: AdaptableProps,
  permissions: readonly Permission[],
): ServiceTypes {
  const { locale, strings, expressionOptions } = props;
  const { committed } = runtime;
  const i18n = useDerived([locale, strings], () => createI18n(locale, strings), isDeepEqual);
  const columnSets = useDerived(
    [locale, expressionOptions, !!props.lazyLoad],
    // The first render shares the runtime's, so that the columns are compiled once.
    (previous: ColumnSets | undefined) =>
      previous ? runtime.createColumnSets(props, previous) : committed.columnSets,
    isDeepEqual,
  );
  useOnCommit(() => runtime.commit({ props, i18n, columnSets, permissions }));
  useBeforePaint(() => runtime.followPermissions(), [runtime, permissions]);
  const columnModel = useMemo(
    () => createColumnModel(runtime.services.store, runtime.link, runtime.services.labels, () => columnSets),
    [runtime, columnSets],
  );
  return useMemo(() => ({ ...runtime.services, i18n, columnModel }), [runtime, i18n, columnModel]);
}
