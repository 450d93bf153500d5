import type { MaybePromise } from '../../../base/index.ts';
import { createFeatureContext } from '../../core/feature-context.tsx';
import type { OptionLookup } from './lookup.ts';

export interface OptionsServices {
  /** Its code loads on first use. After that it answers at once. */
  loadOptionLookup: () => MaybePromise<OptionLookup>;
}

export const OptionsContext = createFeatureContext<OptionsServices>('options');
