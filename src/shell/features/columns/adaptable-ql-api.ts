import type { CompiledExpression } from '../../../../expressions/index.ts';
import { errorText } from '../../../../expressions/values/index.ts';
import type { Services } from '../../core/services/services.ts';
import { getCurrentColumns } from './current-columns.ts';
import type { AdaptableQLApi } from './types.ts';

export function createAdaptableQLApi(
  services: Services<'dataSource' | 'columnModel' | 'refresher'>,
): AdaptableQLApi {
  /** Compiles an expression and passes it to `run`. An error in either step is returned, not thrown. */
  function compileAndRun<Value>(
    expression: string,
    expect: 'boolean' | undefined,
    run: (compiled: CompiledExpression) => Value,
  ): { value?: Value; error?: string } {
    const compiled = getCurrentColumns(services).compile(expression, { allow: ['row', 'aggregate'], expect });
    if (compiled.error) return { error: compiled.error.message };
    try {
      return { value: run(compiled) };
    } catch (error) {
      return { error: errorText(error) };
    }
  }

  return {
    evaluateBooleanExpressionForRow: (row, expression) =>
      compileAndRun(expression, 'boolean', (compiled) => compiled.test(row)),
    evaluateExpressionForRow: (row, expression) =>
      compileAndRun(expression, undefined, (compiled) => compiled.evaluate(row)),
  };
}
