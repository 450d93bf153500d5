import { createFeatureContext } from '../../core/feature-context.tsx';
import { SearchProgress } from './progress.ts';
import { SearchTexts } from './search-texts.ts';
import type { QuickSearchApis } from './types.ts';

export const QuickSearchContext = createFeatureContext<
  QuickSearchApis & { progress: SearchProgress; searchTexts: SearchTexts }
>('quick-search');
