import { Hash, Paintbrush, PaintBucket } from 'lucide-react';
import { createElement } from 'react';
import { getView, type CellFormat, type ResolvedColumn } from '../../../../state/index.ts';
import type { InfiniteTableMenuItem } from '../../../grid/index.ts';
import { columnFormatOf, figureOf, formatterOf } from '../../core/formats/index.ts';
import { sourceIdOf, type ShellColumn } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';
import { conditionOf, isScopeOfColumn } from '../rules/index.ts';
import { columnFormatDialog, styledCellDialog, type StyledCellTarget } from './dialogs.ts';
import { presetsFor, type Preset } from './presets.ts';
import { STYLED_CELLS_STRINGS } from './strings.ts';

type MenuServices = Services<'store' | 'dialogs' | 'i18n' | 'notifier'>;

/** The column's format: the presets for its type, and a dialog for any other. */
function formatItem(
  services: MenuServices,
  column: ResolvedColumn,
  key = 'format',
  name?: string,
): InfiniteTableMenuItem {
  const { store, dialogs, i18n } = services;
  const words = i18n.strings(STYLED_CELLS_STRINGS);
  const kind = 'columnId' in column ? 'aggregate' : 'data';
  const presets = presetsFor(column.dataType, figureOf(column, kind));
  if (!presets || !dialogs.canOpen(columnFormatDialog, column)) return null;
  const current = columnFormatOf(store.rules, column, kind);

  const textOf = (format: CellFormat | undefined, sample: unknown): string | undefined =>
    format && formatterOf(format, i18n.locale)(sample, format.cellFormatType);

  function entry(label: string, checked: boolean, format?: CellFormat): InfiniteTableMenuItem {
    const onAction = async (): Promise<void> => {
      const { setColumnFormat } = await import('./set-format.ts');
      setColumnFormat(services, column, format);
    };
    return { key: label, label, checked, hideMenuOnAction: true, onAction };
  }

  /** A preset is ticked if the column's format shows its sample in the same way. */
  function presetEntry({ name, format, sample }: Preset): InfiniteTableMenuItem {
    const text = textOf(format, sample) ?? '';
    return entry(words.presetSample(words.presets[name], text), textOf(current, sample) === text, format);
  }

  const custom = {
    key: 'custom',
    label: words.customFormat,
    onAction: () => dialogs.open(columnFormatDialog, column),
  };
  const menu = () => ({
    items: [entry(words.none, !current), ...presets.map(presetEntry), '-' as const, custom],
  });
  const label = key === 'format' ? words.format : words.formatOf(column.label);
  return { key, label: name ?? label, icon: createElement(Hash), menu };
}

/** A new rule is added beside those that the column has, so that it never replaces one. */
function ruleItems({ store, dialogs, i18n }: MenuServices, column: ResolvedColumn): InfiniteTableMenuItem[] {
  const words = i18n.strings(STYLED_CELLS_STRINGS);
  const columnId = sourceIdOf(column);
  const figure = figureOf(column, 'aggregate');

  function entry(
    key: string,
    label: string,
    target: StyledCellTarget,
    icon?: typeof Hash,
  ): InfiniteTableMenuItem {
    if (!dialogs.canOpen(styledCellDialog, target)) return null;
    const onAction = (): void => dialogs.open(styledCellDialog, target);
    return { key, label, icon: icon && createElement(icon), onAction };
  }

  const own = store.rules.styledCell.filter(({ scope }) => isScopeOfColumn(scope, columnId));
  const plain = own.findLast((rule) => !rule.readOnly && !rule.format && !conditionOf(rule));
  const edits = own.map(({ id, label }) => entry(id, label ?? id, { id })).filter(Boolean);
  const colorTarget = { columnId, isColorRule: true, figure: figure === 'value' ? undefined : figure };
  return [
    entry('colorRule', words.colorColumn, colorTarget, PaintBucket),
    entry('styledCell', words.styleColumn, { id: plain?.id, columnId }, Paintbrush),
    edits.length ? { key: 'editRule', label: words.editRules, menu: { items: edits } } : null,
  ];
}

/** A table's column whose groups show a share or a rank has a second format, for those. It is set as a pivot's value's is. */
function figureFormatItem(services: MenuServices, column: ResolvedColumn): InfiniteTableMenuItem {
  const { store, i18n } = services;
  const figure = figureOf(column, 'aggregate');
  if ('columnId' in column || (figure !== 'share' && figure !== 'rank')) return null;
  // The format lies beside the view's `showAs`. Without one there, it would be taken for the format of the rows.
  const reference = getView(store.state).columns?.find(({ id }) => id === column.id);
  if (!reference || !('showAs' in reference && reference.showAs)) return null;
  const value = { ...column, columnId: column.id };
  return formatItem(
    services,
    value,
    'figureFormat',
    i18n.strings(STYLED_CELLS_STRINGS).figureFormats[figure],
  );
}

/** A group column stands in for the columns of its levels, so it offers their formats. */
export function styleItems(services: MenuServices, column: ShellColumn): InfiniteTableMenuItem[] {
  if (column.kind === 'data')
    return [formatItem(services, column), figureFormatItem(services, column), ...ruleItems(services, column)];
  return column.groupBy.map((id) =>
    formatItem(services, services.store.view.columnsById[id], `format ${id}`),
  );
}
