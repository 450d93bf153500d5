/** The scripts and regions whose order differs from that of their language. */
const VARIANTS = ['zh-Hant', 'sr-Latn', 'bs-Cyrl', 'fr-CA', 'fa-AF'];

/**
 * The shortest tag that has the order of a locale: `sv` for `sv-SE`, but `zh-Hant` for `zh-TW`.
 * Every database has a collation for such a tag, and one index serves all the locales that share it.
 */
export function collationLanguage(locale: string | false): string | undefined {
  if (locale === false) return undefined;
  const given = new Intl.Locale(locale);
  const { script, region } = given.maximize();
  const language = given.language === 'no' ? 'nb' : given.language;
  return [`${language}-${script}`, `${language}-${region}`].find((tag) => VARIANTS.includes(tag)) ?? language;
}
