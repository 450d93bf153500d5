export { haveSameOrder, mergeByShape, weave } from './merge.ts';
export { checkAction, defineSection, type ActionCheck, type Section } from './section.ts';
export {
  childShape,
  choice,
  isCollection,
  isGroup,
  list,
  object,
  record,
  resolveShape,
  type ObjectShape,
  type Shape,
} from './shape.ts';
export { problemAt, validate, type StateProblem } from './validate.ts';
export * as is from './values.ts';
