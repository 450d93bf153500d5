import type { Environment } from '../model/environment.ts';
import { signatureOf, type FunctionInfo } from './definition.ts';
import { FUNCTION_HELP } from './help.ts';
import { ANY_ARGUMENTS, DEFINITIONS, REPLACEABLE_NAMES } from './table.ts';

/** Every built-in function, then the host's. A name with several forms has an entry for each. */
export function listFunctions(environment: Pick<Environment, 'functions'> = {}): FunctionInfo[] {
  const builtIn = DEFINITIONS.map((definition): FunctionInfo => {
    const { name, category, parameters, returns, form } = definition;
    const { help, example } = FUNCTION_HELP[form][name];
    const signature = signatureOf(
      name,
      parameters,
      definition.form === 'aggregate' ? definition.clauses : [],
    );
    return {
      name,
      category,
      parameters,
      signature,
      returns: returns === 'result' ? 'any' : returns,
      help,
      example,
    };
  });
  const hosted = Object.entries(environment.functions ?? {}).map(
    ([key, { parameters = ANY_ARGUMENTS, returns = 'any', help = '' }]): FunctionInfo => {
      const name = key.toUpperCase();
      return { name, category: 'Host', parameters, signature: signatureOf(name, parameters), returns, help };
    },
  );
  const isReplaced = ({ name }: FunctionInfo): boolean =>
    REPLACEABLE_NAMES.has(name) && hosted.some((own) => own.name === name);
  return [...builtIn.filter((info) => !isReplaced(info)), ...hosted];
}
