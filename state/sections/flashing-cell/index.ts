import { defineRuleSection } from '../rules/index.ts';
import { flashingCellShape } from './schema.ts';

export const flashingCellSection = defineRuleSection('flashingCell', flashingCellShape);
