const ESCAPES: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', 0: '\0' };

/** Reads the backslash escapes that ClickHouse writes in results and in the names of types. */
export function unescape(text: string): string {
  return text.replace(/\\(.)/g, (_, letter: string) => ESCAPES[letter] ?? letter);
}

/** A string literal. A quote and a backslash are written by their codes, so that nothing in the text can end it. */
export function quoteText(text: string): string {
  return `'${text.replace(/['\\]/g, (character) => `\\x${character.charCodeAt(0).toString(16)}`)}'`;
}
