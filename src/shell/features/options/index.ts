import { defineFeature } from '../../core/feature.ts';
import { OptionsContext, type OptionsServices } from './context.ts';
import { OptionsEffects } from './effects.ts';
import { useLabelledColumns, useLabelOrders } from './labelled-column.ts';
import type { OptionLookup } from './lookup.ts';
import { OPTIONS_STRINGS } from './strings.ts';

export { Choice, splitItems } from './choice.ts';
export { OptionsContext, type OptionsServices } from './context.ts';
export type { OptionSet } from './option-set.ts';
export { OPTIONS_STRINGS } from './strings.ts';

/** A column's `options`: the labels that stand for its values, and the matching of text against them. */
export const optionsFeature = defineFeature({
  id: 'options',
  uses: ['labels', 'i18n'],
  strings: OPTIONS_STRINGS,
  context: OptionsContext,
  create(services) {
    let lookup: OptionLookup | undefined;
    async function load(): Promise<OptionLookup> {
      const module = await import('./lookup.ts');
      lookup ??= new module.OptionLookup(services);
      return lookup;
    }
    const own: OptionsServices = { loadOptionLookup: () => lookup ?? load() };
    return { services: own };
  },
  columns: { stage: 'label', useTransform: useLabelledColumns },
  useSourceProps: useLabelOrders,
  Effects: OptionsEffects,
});
