import { createFeatureContext } from '../../core/feature-context.tsx';
import type { SettingsApis } from './types.ts';

export const SettingsContext = createFeatureContext<SettingsApis>('settings');
