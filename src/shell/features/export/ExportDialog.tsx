import { useState, type ReactNode } from 'react';
import { FILE_LIMITS } from '../../../files/internal.ts';
import { useDataSourceState } from '../../../grid/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import {
  useGridRef,
  useI18n,
  useIsLazy,
  useProps,
  useShellStore,
  useStrings,
  useView,
} from '../../core/hooks.ts';
import type { DialogProps } from '../../core/services/dialogs.ts';
import { COMMON_STRINGS } from '../../core/services/strings.ts';
import { Button } from '../../ui/Button.tsx';
import { Segmented } from '../../ui/choices.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Field } from '../../ui/Field.tsx';
import { TextInput } from '../../ui/TextInput.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { ExportContext } from './context.ts';
import { defaultName } from './file.ts';
import { EXPORT_LAZY_STRINGS } from './lazy-strings.ts';
import type { ExportScope } from './types.ts';
import { useExport } from './use-export.ts';

const SCOPES = ['view', 'all', 'selection'] as const;

export function ExportDialog({ argument, onClose }: DialogProps<ExportScope | undefined>): ReactNode {
  const store = useShellStore();
  const gridRef = useGridRef();
  const i18n = useI18n();
  const props = useProps();
  const isLazy = useIsLazy();
  const { lastFormat } = useFeature(ExportContext);
  const words = useStrings(EXPORT_LAZY_STRINGS);
  const common = useStrings(COMMON_STRINGS);
  const { pivot } = useView();
  const { filteredCount, unfilteredCount, loading } = useDataSourceState();
  const [selectedRows] = useState(
    () => gridRef.get()?.cellSelectionApi.getSelectedArea().rowIndexes.length ?? 0,
  );
  const [scope, setScope] = useState<ExportScope>(
    argument && (argument !== 'selection' || selectedRows) ? argument : 'view',
  );
  const [format, setFormat] = useState(lastFormat.get);
  const [name, setName] = useState<string>();
  const { progress, error, start } = useExport(onClose);

  const figure = (count: number): string => count.toLocaleString(i18n.locale);
  const rowCount = { view: pivot ? 0 : filteredCount, all: unfilteredCount, selection: selectedRows }[scope];
  const isTooLong = format === 'xlsx' && rowCount >= FILE_LIMITS.excelRows;
  // A server is asked afresh, but local rows that are on their way would make an empty or outdated file.
  const isEarly = loading && !isLazy;

  function submit(): void {
    if (progress || isTooLong || isEarly) return;
    lastFormat.set(format);
    void start({ format, scope, name });
  }

  const disabled = !!progress;
  const scopes = SCOPES.map((value) => ({
    value,
    label: words[value],
    disabled: disabled || (value === 'selection' && !selectedRows),
  }));
  const formats = (['xlsx', 'csv', 'json'] as const).map((value) => ({
    value,
    label: value === 'xlsx' ? words.xlsx : value.toUpperCase(),
    disabled,
  }));
  const footer = (
    <>
      <Button onClick={onClose}>{common.cancel}</Button>
      <Button type="submit" variant="contained" aria-disabled={disabled || isTooLong || isEarly || undefined}>
        {words.title}
      </Button>
    </>
  );
  return (
    <Dialog size="small" title={words.title} footer={footer} onSubmit={submit} onClose={onClose}>
      <Field label={words.scope} hint={words[`${scope}Hint`]}>
        <Segmented value={scope} options={scopes} onChange={setScope} />
      </Field>
      <Field label={words.format}>
        <Segmented value={format} options={formats} onChange={setFormat} />
      </Field>
      <Field label={words.name}>
        <TextInput
          value={name ?? defaultName({ store, host: { props } }, scope)}
          after={`.${format}`}
          readOnly={disabled}
          onChange={setName}
        />
      </Field>
      {isTooLong && (
        <Notice type="warning">{words.tooLong(figure(rowCount), figure(FILE_LIMITS.excelRows - 1))}</Notice>
      )}
      {isEarly && <Notice>{words.loading}</Notice>}
      {error && <Notice type="error">{error}</Notice>}
      {progress && (
        <label className="gs-export-progress">
          <progress value={progress.rows ? progress.fraction : undefined} />
          {progress.rows ? words.progress(figure(progress.rows)) : words.preparing}
        </label>
      )}
    </Dialog>
  );
}
