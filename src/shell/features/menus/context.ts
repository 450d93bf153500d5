import { createFeatureContext } from '../../core/feature-context.tsx';
import type { ShapeServices } from './types.ts';

export const MenusContext = createFeatureContext<{ shapeServices: ShapeServices }>('menus');
