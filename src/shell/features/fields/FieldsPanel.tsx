import { Calendar, Check, Hash, List, ToggleLeft, Type, X } from 'lucide-react';
import { useEffect, useRef, type KeyboardEvent, type ReactNode } from 'react';
import type { ResolvedColumn } from '../../../../state/index.ts';
import { getFocusedElement } from '../../../base/index.ts';
import { useNotifier, useStrings, useView } from '../../core/hooks.ts';
import { COMMON_STRINGS } from '../../core/services/strings.ts';
import { IconButton } from '../../ui/Button.tsx';
import { useUi } from '../../ui/context.tsx';
import { Group } from '../../ui/Field.tsx';
import { SearchList } from '../../ui/SearchList.tsx';
import { Chips } from '../filters/index.ts';
import { guessAggregation } from '../menus/index.ts';
import { VIEW_EDITOR_LAZY_STRINGS } from '../view-editor/index.ts';
import { FieldButton } from './FieldButton.tsx';
import { FieldDrags } from './FieldDrags.tsx';
import { FieldZone } from './FieldZone.tsx';
import { FIELDS_LAZY_STRINGS } from './lazy-strings.ts';
import { useZoneServices } from './use-zone-services.ts';
import { canPlace, getColumn, listItems, placeField, ZONES } from './zones.ts';

const TYPE_ICONS = {
  text: <Type />,
  number: <Hash />,
  date: <Calendar />,
  boolean: <ToggleLeft />,
  array: <List />,
};

/** The columns that the view offers, and the four zones that they can go to. Changes apply at once. */
export function FieldsPanel({ onClose }: { onClose: () => void }): ReactNode {
  const words = useStrings(FIELDS_LAZY_STRINGS);
  const common = useStrings(COMMON_STRINGS);
  const listWords = useStrings(VIEW_EDITOR_LAZY_STRINGS);
  const services = useZoneServices();
  const { attempt } = useNotifier();
  const { getElement } = useUi();
  const { availableColumns, pivot, columnFilters, groupFilters, gridFilter } = useView();
  const panel = useRef<HTMLElement>(null);
  useEffect(() => {
    // The panel comes after the grid, which is far from the button that opens it.
    const isOpenedByButton = getFocusedElement(panel.current)?.matches('.gs-fields-button');
    if (isOpenedByButton) panel.current?.querySelector('input')?.focus({ preventScroll: true });
  }, []);

  function close(): void {
    (getElement()?.querySelector<HTMLElement>('.gs-fields-button') ?? services.gridRef.get())?.focus();
    onClose();
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    // React also passes on the keys of a field's menu, and during a drag Escape only ends that.
    const isOwn =
      event.currentTarget.contains(event.target as Node) &&
      !event.currentTarget.querySelector('[data-dragged]');
    if (event.key !== 'Escape' || !isOwn || event.nativeEvent.isComposing) return;
    event.preventDefault();
    event.stopPropagation();
    close();
  }

  /** Enter in the search box puts a figure in the values, and any other field in the rows. */
  function pick(column: ResolvedColumn): void {
    const item = { id: column.id, label: column.label };
    const zone = guessAggregation(services, column) ? 'values' : 'rows';
    if (canPlace(services, item, zone)) attempt(() => placeField(services, item, zone));
  }

  const usedIds = new Set(
    ZONES.flatMap((zone) => listItems(services, zone)).map((item) => getColumn(services, item)?.id),
  );
  const renderField = ({ id, label, dataType }: ResolvedColumn, tabIndex: number): ReactNode => (
    <FieldButton services={services} item={{ id, label }} icon={TYPE_ICONS[dataType]} tabIndex={tabIndex}>
      {usedIds.has(id) && <Check className="gs-field-used" />}
    </FieldButton>
  );
  const hasFilters = columnFilters.length + groupFilters.length > 0 || !!gridFilter;
  const hints = {
    rows: words.dropHere,
    columns: pivot ? words.dropHere : words.dropToPivot,
    values: words.dropHere,
    filters: hasFilters ? undefined : words.dropHere,
  };
  return (
    <aside ref={panel} className="gs-fields-panel" aria-label={words.title} onKeyDown={onKeyDown}>
      <FieldDrags>
        <div className="gs-inline gs-spread">
          <strong>{words.title}</strong>
          <IconButton size="small" icon={<X />} label={common.close} onClick={close} />
        </div>
        <SearchList
          words={listWords}
          label={words.searchFields}
          items={availableColumns.filter(({ actions }) => !actions)}
          keyOf={({ id }) => id}
          nameOf={({ label }) => label}
          renderItem={renderField}
          onPick={pick}
        />
        <div className="gs-zones">
          {ZONES.map((zone) => (
            <Group key={zone} title={words[zone]}>
              <FieldZone zone={zone} label={words[zone]} hint={hints[zone]}>
                {zone === 'filters' && hasFilters && <Chips />}
              </FieldZone>
            </Group>
          ))}
        </div>
      </FieldDrags>
    </aside>
  );
}
