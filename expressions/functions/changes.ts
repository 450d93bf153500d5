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

const DIRECTED = "With `'INCREASE'` or `'DECREASE'`, any other move is blank.";

export const CHANGE_FUNCTIONS: RowFunction[] = [
  define(
    'ANY_CHANGE(value: any): boolean',
    'ANY_CHANGE([price])',
    'Whether the value differs from before the change, in case too. One blank in place of another is no change, nor is a new row.',
    ([value], compiler) => {
      const read = compiler.value(value);
      return (data) => {
        const previous = compiler.previous();
        return !!previous && !sameValue(read(data), read(previous));
      };
    },
  ),
  define(
    'ABSOLUTE_CHANGE(value: number, direction?: text): number',
    'ABSOLUTE_CHANGE([price]) > 15',
    `The size of the move, positive either way. ${DIRECTED} Blank if the old or the new value is.`,
    move((distance) => distance),
  ),
  define(
    'PERCENT_CHANGE(value: number, direction?: text): number',
    "PERCENT_CHANGE([price], 'DECREASE') > 5",
    `The size of the move in percent of the old value, positive either way. ${DIRECTED} Blank if either value is, or the old one is zero.`,
    move((distance, before) => (distance * 100) / (Math.abs(before) || NaN)),
  ),
];
