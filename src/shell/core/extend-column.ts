import type { InfiniteTableCellParams } from '../../grid/index.ts';
import type { GridColumn } from './feature.ts';

type Extension = Pick<
  GridColumn,
  'style' | 'className' | 'valueFormatter' | 'renderValue' | 'shouldAcceptEdit'
>;
type Params = InfiniteTableCellParams<any>;
type Chains = {
  [Name in keyof Extension]-?: (
    first: NonNullable<Extension[Name]>,
    next: NonNullable<Extension[Name]>,
  ) => Extension[Name];
};

const resolve = <V>(dynamic: V | ((params: Params) => V | undefined), params: Params): V | undefined =>
  typeof dynamic === 'function' ? (dynamic as (params: Params) => V | undefined)(params) : dynamic;

const CHAINS: Chains = {
  style: (first, next) => (params) => {
    const [below, above] = [resolve(first, params), resolve(next, params)];
    return below && above ? { ...below, ...above } : (above ?? below);
  },
  className: (first, next) => (params) =>
    [resolve(first, params), resolve(next, params)].filter(Boolean).join(' '),
  valueFormatter: (first, next) => (params) => next({ ...params, value: first(params) }),
  renderValue: (first, next) => (params) =>
    next({ ...params, renderBag: { ...params.renderBag, value: first(params) } }),
  shouldAcceptEdit: (first, next) => (params) => {
    const verdict = first(params);
    const proceed = (answer: boolean | Error): ReturnType<typeof next> =>
      answer === true ? next(params) : answer;
    return typeof verdict === 'object' && 'then' in verdict ? verdict.then(proceed) : proceed(verdict);
  },
};

/**
 * Adds to a column's steps. Styles and classes merge, a formatter gets the last one's `value`, a renderer gets the last one's
 * `renderBag.value`, and an edit must pass every check. Undefined steps are skipped.
 */
export function extendColumn(column: GridColumn, extension: Extension): GridColumn {
  let extended = column;
  for (const name of Object.keys(extension) as (keyof Extension)[]) {
    const [first, next] = [column[name], extension[name]] as any[];
    if (next) extended = { ...extended, [name]: first ? CHAINS[name](first, next) : next };
  }
  return extended;
}
