import { defineStrings } from '../../core/services/i18n.ts';

/** The words that the three kinds of rule share. Hosts find them in the section `styledCells`. */
export const RULE_STRINGS = defineStrings('styledCells', {
  ruleFailed: (name: string, reason: string) => `The rule "${name}" cannot run: ${reason}`,
  none: 'None',
});
