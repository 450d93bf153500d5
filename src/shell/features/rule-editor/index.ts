export { ColorField, StyleFields } from './StyleFields.tsx';
export { RuleEditor, type Draft, type RuleTarget, tidy, useDraft, withoutUndefined } from './RuleEditor.tsx';
export { RuleList, RuleMenu } from './RuleList.tsx';
export { optionsOf } from './options.ts';

// The parts of the editors and lists of rules. They bring the component library, so only code that loads on demand may
// import them. For that reason this folder has no definition in the list of features.
export { RuleButtons } from './RuleButtons.tsx';
