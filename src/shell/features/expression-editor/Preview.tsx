import { useEffect, useState, type ReactNode } from 'react';
import type { ColumnSet, CompiledExpression } from '../../../../expressions/index.ts';
import { BLANK_LABEL, errorText, toText } from '../../../../expressions/values/index.ts';
import { runSliced, type Task } from '../../../base/index.ts';
import { useDataSource, useI18n, useStrings } from '../../core/hooks.ts';
import type { ShellDataSource } from '../../core/services/data-source.ts';
import { prepareColumns } from '../../core/services/refresher.ts';
import type { Services } from '../../core/services/services.ts';
import { Group } from '../../ui/Field.tsx';
import { EXPRESSION_EDITOR_STRINGS } from './strings.ts';

const MAX_ROWS = 5;
/** Group rows are skipped, so more rows are searched than shown. */
const SEARCHED_ROWS = MAX_ROWS * 4;
const MAX_INPUT_COLUMNS = 3;
/** An aggregate reads every row, so it waits for a pause in the typing. */
const AGGREGATE_DELAY_MS = 400;

/** A table of inputs and results, or the reason why there is none. */
type Sample = { head: string[]; rows: string[][] } | { reason: string };

/** Returns the first rows on display. If groups or filters leave too few, it returns the first rows of the data. */
function getFirstRows(dataSource: ShellDataSource): unknown[] {
  const shown = Array.from({ length: SEARCHED_ROWS }, (_, index) => dataSource.api.getRowInfoByIndex(index));
  const leaves = shown.flatMap((row) => (row?.data && !row.isGroupRow ? [row.data] : []));
  if (leaves.length >= MAX_ROWS || dataSource.isLazy) return leaves.slice(0, MAX_ROWS);
  return dataSource.api.getOriginalDataArray().slice(0, MAX_ROWS);
}

function* computeSample(
  { dataSource, i18n }: Services<'dataSource' | 'i18n'>,
  set: ColumnSet,
  expression: CompiledExpression,
): Task<Sample> {
  const words = i18n.strings(EXPRESSION_EDITOR_STRINGS);
  if (expression.kind === 'change' || expression.kind === 'observable')
    return { reason: words.previewNeedsChanges };
  const columns = set.environment.columns ?? {};
  const inputs = expression.columns.slice(0, MAX_INPUT_COLUMNS);
  yield* prepareColumns(set, expression.columns);
  yield* expression.prepare();
  try {
    const rows = getFirstRows(dataSource).map((data) => [
      ...inputs.map((id) => toText(set.reader(id)(data), columns[id].dataType)),
      toText(expression.evaluate(data)) || BLANK_LABEL,
    ]);
    if (rows.length === 0) return { reason: words.previewNoRows };
    const inputLabels = inputs.map((id) => columns[id].label ?? id);
    return { head: [...inputLabels, words.result], rows };
  } catch (error) {
    return { reason: errorText(error) };
  }
}

/** An expression's results on real rows, beside the values that it reads. */
export function Preview({
  columns,
  expression,
}: {
  columns: ColumnSet;
  expression?: CompiledExpression;
}): ReactNode {
  const words = useStrings(EXPRESSION_EDITOR_STRINGS);
  const dataSource = useDataSource();
  const i18n = useI18n();
  const [sample, setSample] = useState<Sample>();
  useEffect(() => {
    const controller = new AbortController();
    function compute(): void {
      if (!expression) {
        setSample(undefined);
        return;
      }
      const task = computeSample({ dataSource, i18n }, columns, expression);
      // Only aborting rejects.
      runSliced(task, controller.signal).then(setSample, () => {});
    }
    const timer = setTimeout(compute, expression?.dependsOnRows ? AGGREGATE_DELAY_MS : 0);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [dataSource, i18n, columns, expression]);
  const shown = (expression && sample) || { reason: words.previewWaits };
  return (
    <Group title={words.onRealRows}>
      <div className="gs-expression-preview">
        {'reason' in shown ? (
          <p className="gs-muted">{shown.reason}</p>
        ) : (
          <table aria-label={words.preview}>
            <thead>
              <tr>
                {shown.head.map((text, index) => (
                  <th key={index} className="gs-ellipsis">
                    {text}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {shown.rows.map((cells, row) => (
                <tr key={row}>
                  {cells.map((text, index) => (
                    <td key={index} className="gs-ellipsis">
                      {text}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        )}
      </div>
    </Group>
  );
}
