import type { InfiniteTableCellParams } from '../../grid/index.ts';
import type { GridColumn, RowData } from './services/grid-types.ts';

type Extension = Pick<GridColumn, 'style' | 'className' | 'valueFormatter' | 'renderValue'>;
type Steps = Required<Extension>;
type Cell = InfiniteTableCellParams<RowData>;

function valueFor<Value>(given: Value | ((cell: Cell) => Value | undefined), cell: Cell): Value | undefined {
  return typeof given === 'function' ? (given as (cell: Cell) => Value | undefined)(cell) : given;
}

/** How a step is joined to the one that a column already has. */
const JOINERS: { [Name in keyof Steps]: (first: Steps[Name], next: Steps[Name]) => Steps[Name] } = {
  style: (first, next) => (cell) => {
    const below = valueFor(first, cell);
    const above = valueFor(next, cell);
    return below && above ? { ...below, ...above } : (above ?? below);
  },
  className: (first, next) => (cell) =>
    [valueFor(first, cell), valueFor(next, cell)].filter(Boolean).join(' '),
  valueFormatter: (first, next) => (cell) => next({ ...cell, value: first(cell) }),
  renderValue: (first, next) => (cell) =>
    next({ ...cell, renderBag: { ...cell.renderBag, value: first(cell) } }),
};

function join<Name extends keyof Steps>(
  name: Name,
  first: Partial<Steps>,
  next: Partial<Steps>,
): Steps[Name] | undefined {
  const firstStep: Steps[Name] | undefined = first[name];
  const nextStep: Steps[Name] | undefined = next[name];
  return firstStep && nextStep ? JOINERS[name](firstStep, nextStep) : nextStep;
}

/**
 * Adds to a column's steps. Styles and classes merge, a formatter gets the last one's `value`, and a renderer gets the last one's
 * `renderBag.value`. Undefined steps are skipped.
 */
export function extendColumn(column: GridColumn, extension: Extension): GridColumn {
  let extended = column;
  for (const name of Object.keys(extension) as (keyof Steps)[]) {
    const step = join(name, column, extension);
    if (step) extended = { ...extended, [name]: step };
  }
  return extended;
}
