/** How tightly each form binds, loosest first. */
export const LEVEL = {
  where: 0,
  ternary: 1,
  or: 2,
  and: 3,
  not: 4,
  compare: 5,
  add: 6,
  multiply: 7,
  negate: 8,
  power: 9,
  atom: 10,
} as const;

export interface Infix {
  /** The function that the operator stands for. */
  name: string;
  /** The first is the one printed. */
  symbols: string[];
  level: number;
}

export const INFIX: readonly Infix[] = [
  { name: 'OR', symbols: ['OR'], level: LEVEL.or },
  { name: 'AND', symbols: ['AND'], level: LEVEL.and },
  { name: 'EQ', symbols: ['=', '=='], level: LEVEL.compare },
  { name: 'NEQ', symbols: ['!=', '<>'], level: LEVEL.compare },
  { name: 'LT', symbols: ['<'], level: LEVEL.compare },
  { name: 'LTE', symbols: ['<='], level: LEVEL.compare },
  { name: 'GT', symbols: ['>'], level: LEVEL.compare },
  { name: 'GTE', symbols: ['>='], level: LEVEL.compare },
  { name: 'ADD', symbols: ['+'], level: LEVEL.add },
  { name: 'SUB', symbols: ['-'], level: LEVEL.add },
  { name: 'MUL', symbols: ['*'], level: LEVEL.multiply },
  { name: 'DIV', symbols: ['/'], level: LEVEL.multiply },
  { name: 'MOD', symbols: ['%'], level: LEVEL.multiply },
  { name: 'POW', symbols: ['^'], level: LEVEL.power },
];
