import { defineRuleSection } from '../rules/index.ts';
import { customSortShape } from './schema.ts';

export const customSortSection = defineRuleSection('customSort', customSortShape);
