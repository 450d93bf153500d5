import { useEffect, useState, type ReactNode } from 'react';
import type { ColumnSet, CompiledExpression } from '../../../../expressions/index.ts';
import { BLANK_LABEL, errorText, toText } from '../../../../expressions/values/index.ts';
import { useShell } from '../../core/context.ts';
import type { Shell } from '../../core/shell.ts';
import { Group } from '../../ui/Field.tsx';

const ROWS = 5;
const INPUTS = 3;
/** An aggregate reads every row, so it waits for a pause in the typing. */
const AGGREGATE_DELAY_MS = 400;

type Sample = { head: string[]; rows: string[][] } | { reason: string };

/** The first rows on display; where those are groups, or the filters leave none, the first of the data. */
function firstRows({ dataSourceApi, sourceProps }: Shell): unknown[] {
  const shown = Array.from({ length: ROWS * 4 }, (_, index) => dataSourceApi.getRowInfoByIndex(index));
  const leaves = shown.flatMap((row) => (row?.data && !row.isGroupRow ? [row.data] : []));
  return (
    leaves.length >= ROWS || sourceProps?.lazyLoad ? leaves : dataSourceApi.getOriginalDataArray()
  ).slice(0, ROWS);
}

function sampleOf(shell: Shell, set: ColumnSet, expression: CompiledExpression): Sample {
  const words = shell.strings.expressionEditor;
  if (expression.kind === 'change' || expression.kind === 'observable')
    return { reason: words.previewNeedsChanges };
  const columns = set.environment.columns!;
  const inputs = expression.columns.slice(0, INPUTS);
  try {
    const rows = firstRows(shell).map((data) => [
      ...inputs.map((id) => toText(set.reader(id)(data), columns[id].dataType)),
      toText(expression.evaluate(data)) || BLANK_LABEL,
    ]);
    return rows.length
      ? { head: [...inputs.map((id) => columns[id].label ?? id), words.result], rows }
      : { reason: words.previewNoRows };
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
  const shell = useShell();
  const words = shell.strings.expressionEditor;
  const [sample, setSample] = useState<Sample>();
  useEffect(() => {
    const timer = setTimeout(
      () => setSample(expression && sampleOf(shell, columns, expression)),
      expression?.dependsOnRows ? AGGREGATE_DELAY_MS : 0,
    );
    return () => clearTimeout(timer);
  }, [shell, columns, expression]);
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
