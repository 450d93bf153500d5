import { defineStrings } from '../../core/services/i18n.ts';

export const OPTIONS_STRINGS = defineStrings('options', {
  notListed: (text: string) => `"${text}" is not one of the options.`,
  notAmong: (text: string, labels: string) => `"${text}" is not one of the options: ${labels}.`,
  ambiguous: (text: string) => `Several options are called "${text}". Pick one from the list.`,
  notLoaded: (reason: string) => `The options could not be loaded. ${reason}`,
  noLabels: (column: string, reason: string) => `The labels of ${column} could not be loaded. ${reason}`,
  notAList: 'The options function must give an array.',
});
