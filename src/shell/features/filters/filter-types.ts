// The shell's predicates as operators of the grid. The grid runs them as it runs those of any host.
import type { CompiledExpression, Environment } from '../../../../expressions/index.ts';
import { isLongerSearch, type DataType, type ValueTest } from '../../../../expressions/values/index.ts';
import type { Predicate, PredicateId, SavedValue } from '../../../../state/index.ts';
import type {
  DataSourceFilterOperator,
  DataSourceFilterType,
  DataSourceFilterValueItem,
} from '../../../grid/index.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import type { Labels } from '../../core/services/labels.ts';
import { compileFilter, type Condition } from './compile-filter.ts';
import { FilterBox, FilterOpener } from './FilterBox.tsx';
import { OPERATORS } from './operators.ts';

export type FilterItem = DataSourceFilterValueItem<RowData>;
type FilterType = DataSourceFilterType<RowData>;

/** The value of a column's filter in the grid. As text it is what would be typed, for a host's own editor. */
export interface Operands {
  /** What the operator of a predicate compares with. */
  inputs?: SavedValue[];
  /** What `AND` and `OR` join. */
  predicates?: Predicate[];
  environment: Environment;
  labels?: Labels;
  toString(): string;
}

/** Defines an operator that prepares its test once for all rows. */
export function defineOperator<Value>(
  name: string,
  compile: (filterValue: Value) => ValueTest,
  narrows?: (filterValue: Value, earlierValue: Value) => boolean,
): DataSourceFilterOperator<RowData> {
  const fn: DataSourceFilterOperator<RowData>['fn'] = ({ currentValue, filterValue }) =>
    compile(filterValue)(currentValue);
  fn.compile = compile;
  fn.narrows = narrows;
  return { name, fn };
}

function compileOrThrow(
  condition: Condition,
  dataType: DataType,
  { environment, labels }: Operands,
): ValueTest {
  const { test, error } = compileFilter(condition, dataType, environment, labels);
  if (!test) throw new Error(error);
  return test;
}

function isLongerText({ inputs, environment, labels }: Operands, earlier: Operands): boolean {
  if (labels !== earlier.labels) return false;
  const hasSameCase = environment.caseSensitive === earlier.environment.caseSensitive;
  return hasSameCase && isLongerSearch(inputs?.[0], earlier.inputs?.[0]);
}

function defineColumnType(dataType: DataType): FilterType {
  const predicateIds: PredicateId[] = [...OPERATORS[dataType], 'In', 'NotIn'];
  const predicateOperators = predicateIds.map((predicateId) =>
    defineOperator(
      predicateId,
      (operands: Operands) =>
        compileOrThrow({ predicates: [{ predicateId, inputs: operands.inputs }] }, dataType, operands),
      predicateId === 'Contains' && dataType === 'text' ? isLongerText : undefined,
    ),
  );
  const joiningOperators = (['AND', 'OR'] as const).map((predicatesOperator) =>
    defineOperator(predicatesOperator, (operands: Operands) =>
      compileOrThrow({ predicates: operands.predicates ?? [], predicatesOperator }, dataType, operands),
    ),
  );
  return {
    defaultOperator: predicateIds[0],
    emptyValues: [''],
    operators: [...predicateOperators, ...joiningOperators],
    components: { FilterEditor: FilterBox, FilterOperatorSwitch: FilterOpener },
  };
}

/** The grid calls text `string`. */
export const toFilterTypeKey = (dataType: DataType): string => (dataType === 'text' ? 'string' : dataType);

/** The getter of a filter that tests whole rows. */
export const getWholeRow = ({ data }: { data: unknown }): unknown => data;

export const FILTER_TYPES: Record<string, FilterType> = {
  string: defineColumnType('text'),
  number: defineColumnType('number'),
  date: defineColumnType('date'),
  boolean: defineColumnType('boolean'),
  array: defineColumnType('array'),
  gridFilter: {
    defaultOperator: 'satisfies',
    emptyValues: [],
    operators: [
      defineOperator('satisfies', ({ expression }: { expression: CompiledExpression }) => {
        return (data) => expression.test(data);
      }),
    ],
  },
};
