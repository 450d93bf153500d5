import { memoizeByKey } from '../../../base/index.ts';

/** Words with their defaults, under the name by which the `strings` prop replaces them. */
export interface StringSection<Name extends string = string, Words extends object = object> {
  /** The section's key in the `strings` prop. */
  readonly name: Name;
  /** The English words. */
  readonly defaults: Words;
}

/** Words that take values are functions. Two features may give words to one section. */
export function defineStrings<Name extends string, Words extends object>(
  name: Name,
  defaults: Words,
): StringSection<Name, Words> {
  return { name, defaults };
}

/** A section with more words. A feature keeps the words of its dialogs and panels in one, so that they load with those parts. */
export function extendStrings<Name extends string, Words extends object, More extends object>(
  section: StringSection<Name, Words>,
  more: More,
): StringSection<Name, Words & More> {
  return defineStrings(section.name, { ...section.defaults, ...more });
}

export type WordsOf<Section extends StringSection> = Section['defaults'];

/** The host's replacements, by the name of their section. */
export type StringOverrides = Readonly<Record<string, object | undefined>>;

/** The user's language. */
export interface I18n {
  /** Undefined stands for the browser's locale. */
  readonly locale: string | undefined;
  /** Returns a section's words, with the host's replacements. */
  strings<Words extends object>(section: StringSection<string, Words>): Words;
}

export function createI18n(locale: string | undefined, overrides: StringOverrides | undefined): I18n {
  const resolve = memoizeByKey(({ name, defaults }: StringSection) => ({
    ...defaults,
    ...overrides?.[name],
  }));
  return {
    locale,
    strings: <Words extends object>(section: StringSection<string, Words>) => resolve(section) as Words,
  };
}
