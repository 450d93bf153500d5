// Words that hint at what a row or a column is. They only decide between readings that fit the values equally well.

const anyOf = (words: string): string => `(?:${words.trim().split(/\s+/).join('|')})`;
const wholeWord = (words: string): RegExp => new RegExp(`(?<!\\p{L})${anyOf(words)}(?!\\p{L})`, 'iu');

const DATE_WORDS = `dates? dt day time timestamp when at created updated posted booked settled expiry expires maturity
  dob data dato fecha päivä tarih дата \\p{L}*(?:datum|dato|stag|sdag) (?:trade|settle|value|start|end|report)date`;
const CODE_WORDS = 'code id no nr number ref reference version account sku part branch';
const OTHER_COLUMN_WORDS = `name description text details memo payee type action category status symbol ticker
  amount balance debit credit currency price quantity qty value fees? city country betrag saldo währung verwendungszweck
  montant libellé solde importe concepto importo descrizione valor bedrag omschrijving belopp beløb kwota opis сумма`;
const TOTAL_WORDS = `(?:sub|grand)?-?total(?:s|e|es|t)? totaux totaal sum summa suma summe \\p{L}+summe gesamt razem
  celkem yhteensä toplam итого всего 合計 合计 总计`;
const BALANCE_WORDS = '(?:opening|closing|beginning|ending)\\sbalance (?:anfangs|end)?saldo solde';

const DATE_NAME = wholeWord(DATE_WORDS);
const CODE_NAME = wholeWord(CODE_WORDS);
const COLUMN_NAME = wholeWord(`${DATE_WORDS} ${CODE_WORDS} ${OTHER_COLUMN_WORDS}`);
const TOTAL = wholeWord(`${TOTAL_WORDS} ${BALANCE_WORDS}`);
const ENDS_IN_TOTAL = new RegExp(`${TOTAL.source}[ :*]*$`, 'iu');

const splitCamelCase = (name: string): string => name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');

/** Whether a column of this name is likely to hold dates. */
export const isDateName = (name: string): boolean => DATE_NAME.test(splitCamelCase(name));

/** Whether a column of this name is likely to hold codes. */
export const isCodeName = (name: string): boolean => CODE_NAME.test(splitCamelCase(name));

/** Whether the text has a word that is common in the names of columns. */
export const isCommonColumnName = (text: string): boolean => COLUMN_NAME.test(splitCamelCase(text));

/** Whether the text mentions a total, as both `Total fees` and `Total Energies` do. */
export const mentionsTotal = (text: string): boolean => TOTAL.test(text);

/** Whether the text ends in a word for a total, as `Account Total` does. */
export const endsInTotal = (text: string): boolean => ENDS_IN_TOTAL.test(text);

/** Whether the text stands for a missing value, as `n/a` and `#DIV/0!` do. */
export function isPlaceholder(text: string): boolean {
  return /^(?:[-–—?.]+|n\/?a|n\.a\.|nan|nat|null|none|nil|\\n|[+-]?inf(?:inity)?|#[a-z/0]+[!?]?)?$/i.test(
    text,
  );
}

/** Whether the text is `true` or `false`, in any case. */
export const isBooleanWord = (text: string): boolean => /^(?:true|false)$/i.test(text);
