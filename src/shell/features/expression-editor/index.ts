// The editor of AdaptableQL. It adds nothing to a shell by itself, so it is in no list of features.
export { EXPRESSION_EDITOR_STRINGS } from './strings.ts';
export { ExpressionField } from './ExpressionField.tsx';
