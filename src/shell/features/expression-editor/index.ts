import { defineFeature } from '../../core/feature.ts';
import { EXPRESSION_EDITOR_STRINGS } from './strings.ts';

export { EXPRESSION_EDITOR_STRINGS } from './strings.ts';
export { ExpressionField } from './ExpressionField.tsx';

/** The editor of AdaptableQL. */
export const expressionEditorFeature = defineFeature({
  id: 'expression-editor',
  strings: EXPRESSION_EDITOR_STRINGS,
});
