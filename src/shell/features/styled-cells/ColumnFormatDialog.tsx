import { useEffect, useState, type ReactNode } from 'react';
import { isDeepEqual } from '../../../../expressions/values/index.ts';
import type { CellFormat, ResolvedColumn } from '../../../../state/index.ts';
import { PreviewDialog } from '../../core/dialogs/PreviewDialog.tsx';
import { columnFormatOf, figureOf } from '../../core/formats/index.ts';
import { useI18n, useNotifier, useShellStore, useStrings } from '../../core/hooks.ts';
import type { DialogProps } from '../../core/services/dialogs.ts';
import { withoutUndefined } from '../rule-editor/index.ts';
import { FormatFields, INITIAL_FORMATS } from './FormatFields.tsx';
import { Samples } from './Samples.tsx';
import { applyColumnFormat, setColumnFormat } from './set-format.ts';
import { STYLED_CELLS_LAZY_STRINGS } from './lazy-strings.ts';

/** Any format for a column. The grid shows it at once. */
export function ColumnFormatDialog({ argument: column, onClose }: DialogProps<ResolvedColumn>): ReactNode {
  const words = useStrings(STYLED_CELLS_LAZY_STRINGS);
  const store = useShellStore();
  const notifier = useNotifier();
  const i18n = useI18n();
  const kind = 'columnId' in column ? 'aggregate' : 'data';
  const type = figureOf(column, kind) === 'value' ? column.dataType : 'number';
  const [initial] = useState(() => columnFormatOf(store.rules, column, kind) ?? INITIAL_FORMATS[type]);
  const [format, setFormat] = useState<CellFormat | undefined>(initial);
  useEffect(() => {
    notifier.attempt(() => applyColumnFormat(store, column, format));
  }, [store, notifier, column, format]);
  return (
    <PreviewDialog
      title={words.formatOf(column.label)}
      hasDraft={!isDeepEqual(format, initial)}
      onApply={() => setColumnFormat({ store, notifier, i18n }, column, format)}
      onClose={onClose}
    >
      <div className="gs-stack">
        <Samples rule={{ label: '', format }} type={type} />
        <FormatFields isTypeFixed format={format} onChange={(next) => setFormat(withoutUndefined(next))} />
      </div>
    </PreviewDialog>
  );
}
