import type { ResolvedColumn } from '../../../../state/index.ts';
import { PERIODS } from './strings.ts';

/** Whether a column holds the periods or the bins of another. */
export function isDerivedLevel({ isPrivate, expression = '' }: ResolvedColumn): boolean {
  return isPrivate && [...PERIODS, 'bin'].some((name) => expression.startsWith(`${name.toUpperCase()}([`));
}
