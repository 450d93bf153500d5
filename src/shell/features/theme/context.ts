import { createFeatureContext } from '../../core/feature-context.tsx';
import type { ThemeApis } from './types.ts';

export const ThemeContext = createFeatureContext<ThemeApis>('theme');
