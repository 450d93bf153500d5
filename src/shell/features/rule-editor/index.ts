// The parts of the editors and lists of rules. They bring the component library, so only code that loads on demand may
// import them. For that reason this folder has no definition in the list of features.
export { useDraft, type Draft, type RuleTarget } from './draft.ts';
export { optionsOf } from './options.ts';
export { RuleButtons } from './RuleButtons.tsx';
export { RuleEditor } from './RuleEditor.tsx';
export { RuleList, RuleMenu } from './RuleList.tsx';
export { ColorField, StyleFields } from './StyleFields.tsx';
export { tidy, withoutUndefined } from './tidy.ts';
