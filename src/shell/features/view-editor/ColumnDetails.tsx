import { ChevronRight, Eye, EyeOff, Pin } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Aggregation, ColumnProps, ResolvedColumn } from '../../../../state/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useColumnModel, useGridRef, useStrings } from '../../core/hooks.ts';
import type { ShellColumn } from '../../core/services/grid-types.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Segmented } from '../../ui/choices.tsx';
import { Field } from '../../ui/Field.tsx';
import { NumberInput, TextInput } from '../../ui/inputs.tsx';
import { Select } from '../../ui/Select.tsx';
import { SETTINGS_STRINGS } from '../settings/index.ts';
import { ViewsContext } from '../views/index.ts';
import { aggregationsFor } from './aggregations.ts';
import { SHARED_MENU_STRINGS, VIEW_EDITOR_STRINGS } from './strings.ts';

const MIN_WIDTH = 30;
const MAX_WIDTH = 2000;

/** A pivot's value cannot be without an aggregation. */
export function AggregationSelect({ column }: { column: ResolvedColumn }): ReactNode {
  const words = useStrings(VIEW_EDITOR_STRINGS);
  const columnModel = useColumnModel();
  const { viewApi } = useFeature(ViewsContext);
  const offered: (Aggregation | false)[] = column.aggregatable
    ? aggregationsFor(columnModel, column)
    : [column.aggregation];
  const values = new Set('columnId' in column ? offered : [false as const, ...offered]);
  return (
    <Select
      aria-label={words.aggregationOf(column.label)}
      disabled={!column.aggregatable}
      value={column.aggregation}
      options={[...values].map((value) => ({ value, label: words[value || 'none'] }))}
      onChange={(aggregation) => viewApi.updateColumn(column.id, { aggregation })}
    />
  );
}

function ColumnDetails({ column }: { column: ShellColumn }): ReactNode {
  const settingsWords = useStrings(SETTINGS_STRINGS);
  const menusWords = useStrings(SHARED_MENU_STRINGS);
  const { viewApi } = useFeature(ViewsContext);
  const words = useStrings(VIEW_EDITOR_STRINGS);
  const update = (changes: ColumnProps): void => viewApi.updateColumn(column.id, changes);
  // An empty box stands for the column's own label, which must not jump into it while the user types.
  const [label, setLabel] = useState(column.label);
  const rename = (text: string): void => {
    setLabel(text);
    update({ label: text.trim() || undefined });
  };
  const disabled = !column.resizable;
  return (
    <div role="group" aria-label={column.label} className="gs-column-details">
      <Field inline label={words.label}>
        <TextInput value={label} placeholder={column.label} onChange={rename} />
      </Field>
      <Field inline label={words.width}>
        <Segmented
          value={!!column.flex}
          options={[
            { value: false, label: words.fixed, disabled },
            { value: true, label: words.flexible, disabled },
          ]}
          onChange={(isFlexible) => update({ flex: Number(isFlexible) })}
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
          options={([false, 'start', 'end'] as const).map((value) => ({
            value,
            label: words[value || 'none'],
          }))}
          onChange={(pinned) => update({ pinned })}
        />
      </Field>
    </div>
  );
}

/** The content of a column's row in a list: its name, which opens its label, width and pin, then `children`, then its visibility. */
export function ColumnRow({ column, children }: { column: ShellColumn; children?: ReactNode }): ReactNode {
  const words = useStrings(VIEW_EDITOR_STRINGS);
  const gridRef = useGridRef();
  const { viewApi } = useFeature(ViewsContext);
  const { id, label, visible } = column;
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
        label={words[visible ? 'hide' : 'show'](label)}
        onClick={() => viewApi.updateColumn(id, { visible: !visible })}
      />
    </>
  );
}
