import { defineRuleSection } from '../rules/index.ts';
import { alertShape } from './schema.ts';

export const alertSection = defineRuleSection('alert', alertShape);
