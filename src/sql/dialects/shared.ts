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

const OCTET = String.raw`(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)`;
const IPV4 = new RegExp(String.raw`^${OCTET}(\.${OCTET}){3}$`);

export function isIPv4(text: string): boolean {
  return IPV4.test(text);
}

export function isIPv6(text: string): boolean {
  return /^[\da-f:.]+$/.test(text) && URL.canParse(`http://[${text}]`);
}
