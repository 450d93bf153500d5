import { ChevronRight, Eye, EyeOff, Pin } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { ColumnProps } from '../../../../state/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useGridRef, useStrings } from '../../core/hooks.ts';
import type { ShellColumn } from '../../core/services/grid-types.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Segmented } from '../../ui/choices.tsx';
import { Field } from '../../ui/Field.tsx';
import { NumberInput } from '../../ui/NumberInput.tsx';
import { TextInput } from '../../ui/TextInput.tsx';
import { SETTINGS_LAZY_STRINGS } from '../settings/index.ts';
import { ViewsContext } from '../views/index.ts';
import { VIEW_EDITOR_LAZY_STRINGS } from './lazy-strings.ts';
import { SHARED_MENU_STRINGS } from './strings.ts';

const MIN_WIDTH = 30;
const MAX_WIDTH = 2000;
const PINS = [false, 'start', 'end'] as const;

/** Edits a column's label, width and pin in the current view. */
function ColumnDetails({ column }: { column: ShellColumn }): ReactNode {
  const settingsWords = useStrings(SETTINGS_LAZY_STRINGS);
  const menusWords = useStrings(SHARED_MENU_STRINGS);
  const { viewApi } = useFeature(ViewsContext);
  const words = useStrings(VIEW_EDITOR_LAZY_STRINGS);
  const update = (changes: ColumnProps): void => viewApi.updateColumn(column.id, changes);
  // An empty box stands for the column's own label, which must not jump into it while the user types.
  const [label, setLabel] = useState(column.label);
  const rename = (text: string): void => {
    setLabel(text);
    update({ label: text.trim() || undefined });
  };
  const [columnGroup, setColumnGroup] = useState(column.columnGroup ?? '');
  const regroup = (text: string): void => {
    setColumnGroup(text);
    update({ columnGroup: text.trim() });
  };
  const disabled = !column.resizable;
  return (
    <div role="group" aria-label={column.label} className="gs-column-details">
      <Field inline label={words.label}>
        <TextInput value={label} placeholder={column.label} onChange={rename} />
      </Field>
      {!('columnId' in column) && (
        <Field inline label={words.columnGroup}>
          <TextInput value={columnGroup} placeholder={words.noColumnGroup} onChange={regroup} />
        </Field>
      )}
      <Field inline label={words.width}>
        <Segmented
          value={!!column.flex}
          options={[
            { value: false, label: words.fixed, disabled },
            { value: true, label: words.flexible, disabled },
          ]}
          onChange={(isFlexible) => update({ flex: isFlexible ? 1 : 0 })}
        />
      </Field>
      {column.flex ? (
        <NumberInput
          aria-label={words.share}
          unit="×"
          min={0.1}
          max={100}
          disabled={disabled}
          value={column.flex}
          onChange={(flex) => flex && update({ flex })}
        />
      ) : (
        <NumberInput
          aria-label={words.width}
          placeholder={words.auto}
          unit={settingsWords.pixels}
          min={column.minWidth ?? MIN_WIDTH}
          max={column.maxWidth ?? MAX_WIDTH}
          step={10}
          disabled={disabled}
          value={column.width}
          onChange={(width) => update(width ? { width } : { flex: 0 })}
        />
      )}
      <Field inline label={menusWords.pin}>
        <Segmented
          value={column.pinned}
          options={PINS.map((value) => ({ value, label: words[value || 'none'] }))}
          onChange={(pinned) => update({ pinned })}
        />
      </Field>
    </div>
  );
}

/** A column's row in a list. It has a name that opens the details, then `children`, then a button that shows or hides it. */
export function ColumnRow({ column, children }: { column: ShellColumn; children?: ReactNode }): ReactNode {
  const words = useStrings(VIEW_EDITOR_LAZY_STRINGS);
  const gridRef = useGridRef();
  const { viewApi } = useFeature(ViewsContext);
  const { id, label } = column;
  const visible = column.visible && !column.repeatsGroup;
  const [isOpen, setOpen] = useState(false);
  const toggle = (): void => {
    setOpen(!isOpen);
    if (!isOpen) gridRef.get()?.scrollColumnIntoView(id);
  };
  return (
    <>
      <Button
        variant="text"
        className="gs-row-name"
        icon={<ChevronRight className="gs-mirrored" />}
        aria-expanded={isOpen}
        onClick={toggle}
      >
        <span className={visible ? 'gs-ellipsis' : 'gs-ellipsis gs-muted'}>{label}</span>
        {column.pinned && <Pin />}
      </Button>
      {isOpen && <ColumnDetails column={column} />}
      {children}
      <IconButton
        size="small"
        icon={visible ? <Eye /> : <EyeOff />}
        label={visible ? words.hide(label) : words.show(label)}
        onClick={() => viewApi.updateColumn(id, { visible: !visible })}
      />
    </>
  );
}
