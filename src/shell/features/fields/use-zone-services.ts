import { useMemo } from 'react';
import { useFeature } from '../../core/feature-context.tsx';
import { useI18n, useView } from '../../core/hooks.ts';
import { FiltersContext } from '../filters/index.ts';
import { MenusContext } from '../menus/index.ts';
import type { ZoneServices } from './zones.ts';

/** The services read the view from the store, so the component also renders again when the view changes. */
export function useZoneServices(): ZoneServices {
  const { shapeServices } = useFeature(MenusContext);
  const { filterApi } = useFeature(FiltersContext);
  const i18n = useI18n();
  useView();
  return useMemo(() => ({ ...shapeServices, filterApi, i18n }), [shapeServices, filterApi, i18n]);
}
