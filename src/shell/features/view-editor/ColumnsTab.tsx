import type { ReactNode } from 'react';
import type { AdaptableViewTableCol, ResolvedColumn } from '../../../../state/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useGridRef, useStrings, useView } from '../../core/hooks.ts';
import type { ShellColumn } from '../../core/services/grid-types.ts';
import { Checkbox } from '../../ui/choices.tsx';
import { Group } from '../../ui/Field.tsx';
import { ReorderList } from '../../ui/ReorderList.tsx';
import { SearchList } from '../../ui/SearchList.tsx';
import { ViewsContext } from '../views/index.ts';
import { idOf, labelOf } from './ColumnList.tsx';
import { ColumnRow } from './ColumnRow.tsx';
import { VIEW_EDITOR_LAZY_STRINGS } from './lazy-strings.ts';

/** Picks a table view's columns, and sets their order, labels, widths and pins. */
export function ColumnsTab(): ReactNode {
  const words = useStrings(VIEW_EDITOR_LAZY_STRINGS);
  const gridRef = useGridRef();
  const { viewApi } = useFeature(ViewsContext);
  const { availableColumns, columns } = useView();
  const present = new Set(columns.map(idOf));

  const getReferences = (): AdaptableViewTableCol[] => viewApi.getCurrentView().columns ?? [];
  const addColumns = (picked: ResolvedColumn[]): void => {
    const missing = picked.filter(({ id }) => !present.has(id));
    // A column that is hidden by its definition needs an override to show.
    const added = missing.map(({ id, visible }) => (visible ? { id } : { id, visible: true }));
    viewApi.tableViewApi.updateView({ columns: [...getReferences(), ...added] });
    if (added.length) requestAnimationFrame(() => gridRef.get()?.scrollColumnIntoView(added[0].id));
  };
  const removeColumns = (picked: ResolvedColumn[]): void => {
    const ids = new Set(picked.map(idOf));
    viewApi.tableViewApi.updateView({ columns: getReferences().filter(({ id }) => !ids.has(id)) });
  };
  const setIncluded = (picked: ResolvedColumn[], isIncluded: boolean): void => {
    if (isIncluded) addColumns(picked);
    else removeColumns(picked);
  };

  const renderSelectAll = (matches: ResolvedColumn[]): ReactNode => {
    const count = matches.filter(({ id }) => present.has(id)).length;
    const isMixed = count > 0 && count < matches.length;
    const checked = isMixed ? null : count > 0;
    return (
      <Checkbox
        checked={checked}
        disabled={!matches.length}
        onChange={(isChecked) => setIncluded(matches, isChecked)}
      >
        {words.selectAll}
      </Checkbox>
    );
  };
  const renderChoice = (column: ResolvedColumn, tabIndex: number): ReactNode => (
    <Checkbox
      tabIndex={tabIndex}
      checked={present.has(column.id)}
      onChange={(checked) => setIncluded([column], checked)}
    >
      <span className="gs-grow gs-ellipsis" title={column.label}>
        {column.label}
      </span>
      {(column.isPrivate || column.expression) && (
        <span className="gs-row-tag"> {column.isPrivate ? words.private : words.calculated}</span>
      )}
    </Checkbox>
  );
  const renderRow = (column: ShellColumn): ReactNode => (
    <ColumnRow column={column}>
      {column.kind === 'group' && <span className="gs-row-tag">{words.group}</span>}
    </ColumnRow>
  );

  return (
    <div className="gs-panes">
      <Group title={words.available}>
        <SearchList
          words={words}
          label={words.searchColumns}
          items={availableColumns}
          keyOf={idOf}
          nameOf={labelOf}
          renderHead={renderSelectAll}
          renderItem={renderChoice}
          onPick={(column) => addColumns([column])}
        />
      </Group>
      <Group title={`${words.inView} (${columns.length})`}>
        {columns.length ? (
          <ReorderList
            label={words.inView}
            items={columns}
            keyOf={idOf}
            nameOf={labelOf}
            renderItem={renderRow}
            onReorder={(ordered) => viewApi.setColumnOrder(ordered.map(idOf))}
          />
        ) : (
          <div className="gs-empty gs-muted">{words.needsColumn}</div>
        )}
      </Group>
    </div>
  );
}
