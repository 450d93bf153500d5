import { sameValue } from '../values/index.ts';
import { rowFunctions, type RowFunction } from './definition.ts';

const define = rowFunctions('Change');

export const DIRECTIONS = ['INCREASE', 'DECREASE'];

function move(size: (distance: number, before: number) => number): RowFunction['build'] {
  return ([value, direction], compiler) => {
    const read = compiler.number(value);
    const wanted = direction?.kind === 'literal' ? direction.value : undefined;
    return (data) => {
      const previous = compiler.previous();
      const before = previous ? read(previous) : NaN;
      const step = read(data) - before;
      if ((wanted === 'INCREASE' && step <= 0) || (wanted === 'DECREASE' && step >= 0)) return NaN;
      return size(Math.abs(step), before);
    };
  };
}

export const CHANGE_FUNCTIONS: RowFunction[] = [
  define('ANY_CHANGE(value: any): boolean', ([value], compiler) => {
    const read = compiler.value(value);
    return (data) => {
      const previous = compiler.previous();
      return !!previous && !sameValue(read(data), read(previous));
    };
  }),
  define(
    'ABSOLUTE_CHANGE(value: number, direction?: text): number',
    move((distance) => distance),
  ),
  define(
    'PERCENT_CHANGE(value: number, direction?: text): number',
    move((distance, before) => (distance * 100) / (Math.abs(before) || NaN)),
  ),
];
