export { components } from './kit/components.ts';
export { Adaptable, AdaptableInfinite } from './provider/Adaptable.tsx';
export { useAdaptableApi, useAdaptableState, useAdaptableStateSubscribe, withState } from './provider/hooks.ts';
export { defaultStrings, type AdaptableStrings } from './strings.ts';

export type { AdaptableReadyContext, ExpressionOptions, StateListener } from './core/types.ts';
export type { AdaptableApi, AdaptableProps } from './types.ts';

// Whatever a feature's types.ts exports is public.
export type * from './alerts/types.ts';
export type * from './calculated-columns/types.ts';
export type * from './columns/types.ts';
export type * from './custom-sort/types.ts';
export type * from './dashboard/types.ts';
export type * from './editing/types.ts';
export type * from './export/types.ts';
export type * from './expression-editor/types.ts';
export type * from './feed/types.ts';
export type * from './filters/types.ts';
export type * from './flashing/types.ts';
export type * from './history/types.ts';
export type * from './menus/types.ts';
export type * from './quick-search/types.ts';
export type * from './ranges/types.ts';
export type * from './remote/types.ts';
export type * from './settings/types.ts';
export type * from './state-transfer/types.ts';
export type * from './styled-cells/types.ts';
export type * from './theme/types.ts';
export type * from './view-editor/types.ts';
export type * from './views/types.ts';
