import type { Feature, StringsOf } from '../core/feature.ts';
import {
  AGGREGATION_STRINGS,
  SHOW_AS_STRINGS,
  COMMON_STRINGS,
  GRID_STRINGS,
  STORAGE_STRINGS,
} from '../core/services/strings.ts';
import { ALERTS_LAZY_STRINGS } from './alerts/index.ts';
import { BATCH_LAZY_STRINGS } from './batch/index.ts';
import { CALCULATED_COLUMNS_LAZY_STRINGS } from './calculated-columns/index.ts';
import { CHARTS_LAZY_STRINGS } from './charts/index.ts';
import { CUSTOM_SORT_LAZY_STRINGS } from './custom-sort/index.ts';
import { DASHBOARD_LAZY_STRINGS } from './dashboard/index.ts';
import { EDITING_LAZY_STRINGS } from './editing/index.ts';
import { DRILL_DOWN_LAZY_STRINGS } from './drill-down/index.ts';
import { EXPORT_LAZY_STRINGS } from './export/index.ts';
import { EXPRESSION_EDITOR_STRINGS } from './expression-editor/index.ts';
import { FIELDS_LAZY_STRINGS } from './fields/index.ts';
import { FILTERS_LAZY_STRINGS } from './filters/index.ts';
import { FLASHING_LAZY_STRINGS } from './flashing/index.ts';
import { MENUS_LAZY_STRINGS } from './menus/index.ts';
import { RANGES_LAZY_STRINGS } from './ranges/index.ts';
import { REMOTE_LAZY_STRINGS } from './remote/index.ts';
import { ROW_FORMS_LAZY_STRINGS } from './row-forms/index.ts';
import { RULE_LAZY_STRINGS } from './rules/index.ts';
import { SETTINGS_LAZY_STRINGS } from './settings/index.ts';
import { SHARING_LAZY_STRINGS } from './sharing/index.ts';
import { STATE_TRANSFER_LAZY_STRINGS } from './state-transfer/index.ts';
import { STYLED_CELLS_LAZY_STRINGS } from './styled-cells/index.ts';
import { VIEW_EDITOR_LAZY_STRINGS } from './view-editor/index.ts';
import { FEATURES } from './index.ts';

const CORE_STRINGS = [
  COMMON_STRINGS,
  AGGREGATION_STRINGS,
  SHOW_AS_STRINGS,
  STORAGE_STRINGS,
  GRID_STRINGS,
] as const;

/** The words that load with dialogs and panels. No definition of a feature names them, or every shell would load them at first. */
const LAZY_STRINGS = [
  ALERTS_LAZY_STRINGS,
  BATCH_LAZY_STRINGS,
  CALCULATED_COLUMNS_LAZY_STRINGS,
  CHARTS_LAZY_STRINGS,
  CUSTOM_SORT_LAZY_STRINGS,
  DASHBOARD_LAZY_STRINGS,
  EDITING_LAZY_STRINGS,
  DRILL_DOWN_LAZY_STRINGS,
  EXPORT_LAZY_STRINGS,
  EXPRESSION_EDITOR_STRINGS,
  FIELDS_LAZY_STRINGS,
  FILTERS_LAZY_STRINGS,
  FLASHING_LAZY_STRINGS,
  MENUS_LAZY_STRINGS,
  RANGES_LAZY_STRINGS,
  REMOTE_LAZY_STRINGS,
  ROW_FORMS_LAZY_STRINGS,
  RULE_LAZY_STRINGS,
  SETTINGS_LAZY_STRINGS,
  SHARING_LAZY_STRINGS,
  STATE_TRANSFER_LAZY_STRINGS,
  STYLED_CELLS_LAZY_STRINGS,
  VIEW_EDITOR_LAZY_STRINGS,
] as const;

/** The words of the core and of all features, by section. */
type Strings = StringsOf<
  (typeof FEATURES)[number] | { strings: (typeof CORE_STRINGS | typeof LAZY_STRINGS)[number] }
>;

function collectStrings(): Strings {
  const strings: Record<string, object> = {};
  const sections = [
    ...CORE_STRINGS,
    ...FEATURES.flatMap((feature: Feature) => feature.strings ?? []),
    ...LAZY_STRINGS,
  ];
  for (const { name, defaults } of sections) strings[name] = { ...strings[name], ...defaults };
  return strings as Strings;
}

/** Every word of the shell, by section. Those that take values are functions. */
export const defaultStrings: Strings = /* @__PURE__ */ collectStrings();

/** Replacements for any of the shell's words. */
export type AdaptableStrings = { [Section in keyof Strings]?: Partial<Strings[Section]> };
