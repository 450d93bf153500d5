export function doubleQuoted(identifier: string): string {
  return `"${identifier.replaceAll('"', '""')}"`;
}

/** For databases with no remainder of doubles. */
export function remainderByDivision(a: string, b: string): string {
  return `(${a} - trunc(${a} / ${b}) * ${b})`;
}

/** A pattern in JavaScript's syntax, in that of the RE2 library. */
export function toRe2(pattern: string, ignoreCase: boolean): string {
  const rewritten = pattern.replace(/\\u([\da-f]{4})|\\[^]/gi, (escape, code?: string) =>
    code ? `\\x{${code}}` : escape,
  );
  return `(?${ignoreCase ? 'i' : ''}-s)${rewritten}`;
}
