import { useCallback, useState, type ReactNode } from 'react';
import { toNumber } from '../../../../expressions/values/index.ts';
import { inChunks, runSliced } from '../../../base/index.ts';
import { PreviewDialog } from '../../core/dialogs/PreviewDialog.tsx';
import { useFeature } from '../../core/feature-context.tsx';
import { useI18n, useIsLazy, useStrings, useView } from '../../core/hooks.ts';
import type { DialogProps } from '../../core/services/dialogs.ts';
import { Field } from '../../ui/Field.tsx';
import { NumberInput } from '../../ui/NumberInput.tsx';
import { FiltersContext, roundUpWidth, useWork, type ColumnValues } from '../filters/index.ts';
import { RemoteContext } from '../remote/index.ts';
import { MenusContext } from './context.ts';
import { placeLevel } from './place-level.ts';
import { MENUS_LAZY_STRINGS } from './lazy-strings.ts';
import type { LevelPlace } from './types.ts';

/** The suggested width gives at most about this many bins. */
const WANTED_BINS = 15;

type Range = { min: number; max: number } | undefined;

async function findRange(columnValues: ColumnValues, columnId: string, signal: AbortSignal): Promise<Range> {
  const { rows, read } = await columnValues.readCells(columnId, { among: 'otherFilters', signal });
  const range = { min: Infinity, max: -Infinity };
  const reading = inChunks(rows.length, (start, end) => {
    for (let index = start; index < end; index++) {
      const number = toNumber(read(rows[index]));
      if (!Number.isFinite(number)) continue;
      range.min = Math.min(range.min, number);
      range.max = Math.max(range.max, number);
    }
  });
  await runSliced(reading, signal);
  return range.min <= range.max ? range : undefined;
}

/** Asks how wide a number column's bins should be. It suggests a round width that suits the values. */
export function BinsDialog({
  argument: { columnId, place },
  onClose,
}: DialogProps<{ columnId: string; place: LevelPlace }>): ReactNode {
  const words = useStrings(MENUS_LAZY_STRINGS);
  const { locale } = useI18n();
  const isLazy = useIsLazy();
  const { shapeServices } = useFeature(MenusContext);
  const { columnValues } = useFeature(FiltersContext);
  const { fetchRange } = useFeature(RemoteContext);
  const column = useView().columnsById[columnId];
  const readRange = useCallback(
    (signal: AbortSignal) =>
      isLazy ? fetchRange(columnId, signal) : findRange(columnValues, columnId, signal),
    [isLazy, fetchRange, columnValues, columnId],
  );
  const { value: range, error, isBusy } = useWork(readRange);
  const [typed, setTyped] = useState<{ width: number | undefined }>();
  const suggested = range && range.max > range.min ? roundUpWidth((range.max - range.min) / WANTED_BINS) : 1;
  const { width } = typed ?? { width: isBusy ? undefined : suggested };
  const isValid = width !== undefined && width > 0;

  function getHint(): string | undefined {
    if (!range || !isValid) return error;
    const count = Math.floor(range.max / width) - Math.floor(range.min / width) + 1;
    return words.binsHint(
      count.toLocaleString(locale),
      range.min.toLocaleString(locale),
      range.max.toLocaleString(locale),
    );
  }

  return (
    <PreviewDialog
      size="small"
      title={words.binsTitle(column?.label ?? columnId)}
      canApply={isValid && !!column}
      onApply={() => placeLevel(shapeServices, { columnId, binWidth: width }, place)}
      onClose={onClose}
    >
      <Field label={words.binWidth} hint={getHint()} error={typed && !isValid && words.needsWidth}>
        <NumberInput
          value={width}
          step={suggested}
          onChange={(next) => setTyped({ width: next })}
          onFocus={({ target }) => target.select()}
        />
      </Field>
    </PreviewDialog>
  );
}
