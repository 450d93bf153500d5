import { withPlainCharacters } from './characters.ts';

/** A currency sign, with the letters of a country on either side: `$`, `US$` or `$ US`. */
const SIGN = /^(?:[A-Z]{0,3} ?\p{Sc}|\p{Sc} ?[A-Z]{2,3})$/u;
/** Widely used signs that are spelled in letters. Single letters are left out, because `5K` is no amount of kyat. */
const ABBREVIATION = /^(?:[kK]r|zł|Kč|Ft|lei|S?Fr|Rs|Rp|RM|TL|руб|грн|лв|円|元|원)\.?$/;

let codes: Set<string> | undefined;
const signsByLocale = new Map<string | undefined, Set<string>>();

function currencyCodes(): Set<string> {
  codes ??= new Set(Intl.supportedValuesOf('currency'));
  return codes;
}

/** Whether the text names a currency wherever it is read: a sign, a common abbreviation or an ISO 4217 code. */
export function isCurrency(text: string): boolean {
  return SIGN.test(text) || ABBREVIATION.test(text) || currencyCodes().has(text);
}

/** Whether `locale` writes some currency this way, as Egyptian Arabic writes the pound `ج.م.`. */
export function isLocalCurrency(text: string, locale?: string): boolean {
  let signs = signsByLocale.get(locale);
  if (!signs) {
    signs = new Set(Array.from(currencyCodes(), (currency) => localSign(currency, locale)));
    signsByLocale.set(locale, signs);
  }
  return signs.has(text);
}

function localSign(currency: string, locale?: string): string {
  const parts = new Intl.NumberFormat(locale, { style: 'currency', currency }).formatToParts(1);
  return withPlainCharacters(parts.find(({ type }) => type === 'currency')?.value ?? currency);
}
