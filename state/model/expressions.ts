import type { Entities } from '../sections/entities/index.ts';
import { getRules } from '../sections/rules/index.ts';
import type { AdaptableState } from './state.ts';

/** An expression and its owner. `viewId` is set for a grid filter and for a view's private entities. */
export interface ExpressionUse {
  kind: 'column' | 'namedQuery' | 'gridFilter' | 'styledCell' | 'flashingCell' | 'alert';
  id: string;
  label: string;
  viewId?: string;
  expression: string;
}

/** Every expression in the state. With the parser, this tells who uses a column or a named query. */
export function listExpressions(state: AdaptableState): ExpressionUse[] {
  const uses: ExpressionUse[] = [];
  function add(
    kind: ExpressionUse['kind'],
    id: string,
    label?: string,
    expression?: string,
    viewId?: string,
  ): void {
    if (expression) uses.push({ kind, id, label: label ?? id, viewId, expression });
  }
  function addEntities(entities: Entities | undefined, viewId?: string): void {
    for (const [id, column] of Object.entries(entities?.availableColumns ?? {})) {
      add('column', id, column.label, column.expression, viewId);
    }
    for (const [name, query] of Object.entries(entities?.namedQueries ?? {})) {
      add('namedQuery', name, name, query.expression, viewId);
    }
  }

  addEntities(state.globalEntities);
  for (const view of state.view.views) {
    addEntities(view.privateEntities, view.id);
    add('gridFilter', view.id, view.label, view.gridFilter?.expression, view.id);
  }
  for (const kind of ['styledCell', 'flashingCell', 'alert'] as const) {
    for (const [id, rule] of Object.entries(getRules(state, kind)))
      add(kind, id, rule.label, rule.condition?.expression);
  }
  return uses;
}
