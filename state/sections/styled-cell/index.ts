import { defineRuleSection } from '../rules/index.ts';
import { styledCellShape } from './schema.ts';

export const styledCellSection = defineRuleSection('styledCell', styledCellShape);
