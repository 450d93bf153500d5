import type { ReactNode } from 'react';
import type { ResolvedColumn } from '../../../../state/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useGridRef, useStrings, useView } from '../../core/hooks.ts';
import type { ShellColumn } from '../../core/services/grid-types.ts';
import { Checkbox } from '../../ui/choices.tsx';
import { Group } from '../../ui/Field.tsx';
import { ReorderList } from '../../ui/ReorderList.tsx';
import { SearchList } from '../../ui/SearchList.tsx';
import { ViewsContext } from '../views/index.ts';
import { ColumnRow } from './ColumnDetails.tsx';
import { idOf, labelOf } from './ColumnList.tsx';
import { VIEW_EDITOR_STRINGS } from './strings.ts';

/** Picks a table view's columns, and orders and shapes them. */
export function ColumnsTab(): ReactNode {
  const words = useStrings(VIEW_EDITOR_STRINGS);
  const gridRef = useGridRef();
  const { viewApi } = useFeature(ViewsContext);
  const { availableColumns, columns } = useView();
  const present = new Set(columns.map(idOf));

  const include = (picked: ResolvedColumn[], isIncluded: boolean): void => {
    const references = viewApi.getCurrentView().columns!;
    const ids = new Set(picked.map(idOf));
    const added = picked
      .filter(({ id }) => !present.has(id))
      .map(({ id, visible }) => (visible ? { id } : { id, visible: true }));
    viewApi.tableViewApi.updateView({
      columns: isIncluded ? [...references, ...added] : references.filter(({ id }) => !ids.has(id)),
    });
    if (added.length) requestAnimationFrame(() => gridRef.get()?.scrollColumnIntoView(added[0].id));
  };
  const renderAll = (matches: ResolvedColumn[]): ReactNode => {
    const count = matches.filter(({ id }) => present.has(id)).length;
    const checked = count > 0 && (count === matches.length || null);
    return (
      <Checkbox checked={checked} disabled={!matches.length} onChange={(all) => include(matches, all)}>
        {words.selectAll}
      </Checkbox>
    );
  };
  const renderChoice = (column: ResolvedColumn, tabIndex: number): ReactNode => (
    <Checkbox
      tabIndex={tabIndex}
      checked={present.has(column.id)}
      onChange={(checked) => include([column], checked)}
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
          renderHead={renderAll}
          renderItem={renderChoice}
          onPick={(column) => include([column], true)}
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
