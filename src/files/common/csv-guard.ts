// CSV has no types, so a spreadsheet runs `=1+1` and turns `00420` into 420, quoted or not. These spellings prevent both.

const FORMULA = /^['\s]*[=+\-@＝＋－＠][^]/;
const NUMERAL = /^[+-]?\d[\d.,]{0,240}(?:e[+-]?\d{1,9})?$/i;
const TEXT_CONSTANT = /^="([^"]*)"$/;

/** Whether a spreadsheet would run the text, or rewrite its digits, if it were typed into a cell. */
export function needsGuard(text: string): boolean {
  return FORMULA.test(text) || losesDigits(text);
}

/** From twelve digits on, Excel shows and saves a number as 1.23457E+11. */
const losesDigits = (text: string): boolean =>
  NUMERAL.test(text) && (text.length > 11 || String(Number(text)) !== text);

/** Text as a field that a spreadsheet opens as text. Only digits and their marks are ever put inside `="…"`. */
export function guard(text: string): string {
  if (losesDigits(text)) return `="${text}"`;
  return FORMULA.test(text) ? `'${text}` : text;
}

/** Whether the field is marked as text in the form `="00420"`. */
export function isTextConstant(field: string): boolean {
  return field[0] === '=' && TEXT_CONSTANT.test(field);
}

/** The inverse of `guard`. */
export function unguard(field: string): string {
  if (field[0] === "'") return FORMULA.test(field) ? field.slice(1) : field;
  return isTextConstant(field) ? field.slice(2, -1) : field;
}
