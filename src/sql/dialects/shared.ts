export const doubleQuoted = (identifier: string): string => `"${identifier.replaceAll('"', '""')}"`;

/** For databases with no remainder of doubles. */
export const remainderByDivision = (a: string, b: string): string => `(${a} - trunc(${a} / ${b}) * ${b})`;

/** A pattern in JavaScript's syntax, in that of the RE2 library. */
export function toRe2(pattern: string, ignoreCase: boolean): string {
  const rewritten = pattern.replace(/\\u([\da-f]{4})|\\[^]/gi, (escape, code?: string) =>
    code ? `\\x{${code}}` : escape,
  );
  return `(?${ignoreCase ? 'i' : ''}-s)${rewritten}`;
}
