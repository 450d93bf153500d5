import type { ComponentType, Context, ReactNode } from 'react';
import type { ResolvedView, WidgetState } from '../../../state/index.ts';
import type { DataSourceProps } from '../../grid/index.ts';
import type { CellMenuPart, ColumnMenuPart } from './menus.ts';
import type { SettingsSection, Widget } from './services/catalog.ts';
import type { AnyDialog } from './services/dialogs.ts';
import type { GridColumn, RowData, ShellColumn, SourceProps, TableProps } from './services/grid-types.ts';
import type { StringSection } from './services/i18n.ts';
import type { ServiceName, Services } from './services/services.ts';

/**
 * Changes one grid column; `extendColumn` chains onto what is there. It runs again only when that column or a transform changes.
 * In its group rows, a group column also takes the style, formatter and renderer of the column that it groups by.
 */
export type ColumnTransform = (column: GridColumn, source: ShellColumn) => GridColumn;

/**
 * The stages in which a grid column is built. Each sees the work of those before it.
 *
 * - `value`: how values are ordered, and how edits are read.
 * - `format`: the text, style and renderer of a cell.
 * - `label`: text that replaces the formatted value.
 * - `highlight`: marks on the formatted cell.
 * - `overlay`: passing styles, which cover all others.
 */
export const COLUMN_STAGES = ['value', 'format', 'label', 'highlight', 'overlay'] as const;

export interface ColumnStep {
  stage: (typeof COLUMN_STAGES)[number];
  /** Memoise the result. Returning undefined when there is nothing to add keeps the grid on its plain path. */
  useTransform: () => ColumnTransform | undefined;
}

/** What a feature makes for one shell. */
export interface FeatureInstance<Api = object, Own = object> {
  /** Namespaces to add to `AdaptableApi`. */
  api?: Api;
  /** What the feature's components, and the features that require it, get besides `api`. */
  services?: Own;
  columnMenu?: readonly ColumnMenuPart[];
  /** If no feature has an item for a cell, the browser's menu shows. */
  cellMenu?: readonly CellMenuPart[];
}

/** Another kind of rows than a flat list. */
export interface RowModel {
  /** Takes the place of the `DataSource`. */
  Source: ComponentType<DataSourceProps<RowData>>;
  /** Makes a view fit these rows. Every reader of the current view gets the result. */
  adaptView: (view: ResolvedView) => ResolvedView;
}

/** Where a feature's panel stands, in relation to the grid. */
export type PanelPlace = 'above' | 'beside' | 'below';

/** The parts of a feature that are the same for every shell. */
interface FeatureParts {
  /** Unique among the features. */
  id: string;
  /** By the type that a dashboard's state names. */
  widgets?: Partial<Record<WidgetState['type'], Widget>>;
  sections?: readonly SettingsSection[];
  /** The dialogs that the host may open by name. */
  dialogs?: readonly AnyDialog[];
  columns?: ColumnStep;
  /** One feature may fill this slot. */
  rowModel?: RowModel;
  /**
   * A hook that adds to the props of the `DataSource`, after the features that this one requires.
   * Levels, sorts and reducers are named by column id.
   */
  useSourceProps?: (props: SourceProps) => SourceProps;
  /** A hook that adds to the props of the grid, after the features that this one requires. It runs while `Adaptable.UI` is mounted. */
  useTableProps?: (props: TableProps) => TableProps;
  /** A component for the feature's effects. It is always mounted, inside the `DataSource`. */
  Effects?: ComponentType;
  /** Controls in a strip above the grid, whatever the dashboard holds. The strip shows only while it has content. */
  Tools?: ComponentType;
  /** Parts that stand above, beside or below the grid. Each renders nothing while it has nothing to show. */
  panels?: Partial<Record<PanelPlace, ComponentType>>;
}

/** A React context whose value is not known. */
interface AnyContext {
  Provider: (props: { value: never; children?: ReactNode }) => ReactNode;
}

/** One folder's contribution to the shell, as `defineFeature` returns it. */
export interface Feature<
  Api = object,
  Own = object,
  Strings extends StringSection = StringSection,
> extends FeatureParts {
  uses?: readonly ServiceName[];
  requires?: readonly Feature[];
  strings?: Strings;
  context?: AnyContext;
  create?: (dependencies: never) => FeatureInstance<Api, Own>;
}

/** Turns the union `A | B` into `A & B`. */
type Intersection<Union> = (Union extends unknown ? (member: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;

/** The API namespaces of a union of features. */
export type ApiOf<F> = Intersection<F extends Feature<infer Api> ? Api : never>;

/** The words of a union of features, by section. */
export type StringsOf<F> = Intersection<
  F extends { strings?: infer Section }
    ? Section extends StringSection<infer Name, infer Words>
      ? Record<Name, Words>
      : never
    : never
>;

type ProvidedBy<F> = Intersection<F extends Feature<infer Api, infer Own> ? Api & Own : never>;

interface FeatureDefinition<
  Used extends ServiceName,
  Required extends readonly Feature[],
  Api,
  Own,
  Strings,
  Carried,
> extends FeatureParts {
  /** The services that `create` gets. */
  uses?: readonly Used[];
  /** The features whose `index.ts` this one imports. They are created first, and `create` gets their `api` and `services`. */
  requires?: Required;
  strings?: Strings;
  /** Made with `createFeatureContext`. It carries the feature's `api` and `services` to its components. */
  context?: Context<Carried | null>;
  /** Called once for each shell, during its first render and before any rows exist. It must not start any work. */
  create?: (dependencies: Services<Used> & ProvidedBy<Required[number]>) => FeatureInstance<Api, Own>;
}

/**
 * Defines a feature. Its place in the list of features means nothing: order comes from `requires`, from the stage of
 * its columns, from the groups of its menu items and from the `order` of its sections.
 *
 * @example
 * export const greetingFeature = defineFeature({
 *   id: 'greeting',
 *   uses: ['notifier', 'i18n'],
 *   strings: GREETING_STRINGS,
 *   create: ({ notifier, i18n }) => ({
 *     api: { greetingApi: { greet: () => notifier.notify({ message: i18n.strings(GREETING_STRINGS).hello }) } },
 *   }),
 * });
 */
export function defineFeature<
  Used extends ServiceName = never,
  const Required extends readonly Feature[] = [],
  Api extends object = object,
  Own extends object = object,
  Strings extends StringSection = never,
  Carried = unknown,
>(
  definition: FeatureDefinition<Used, Required, Api, Own, Strings, Carried>,
): Api & Own extends Carried
  ? Feature<Api, Own, Strings>
  : 'The context has a member that create does not return.';
export function defineFeature(definition: Feature): Feature | string {
  return definition;
}
