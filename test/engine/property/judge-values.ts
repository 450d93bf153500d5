// What values mean to the judge. It is written from the documented rules, and imports nothing from the product.

const NUMBER_TEXT = /^-?\d+(\.5)?$/;
const DATE_TEXT = /^\d{4}-\d\d-\d\d$/;
const KINDS = ['number', 'date', 'boolean', 'text', 'array'];
const collators = new Map([undefined, 'sv'].map((locale) => [locale, new Intl.Collator(locale)]));

export function isBlank(value) {
  return value === null || value === undefined || value === '' || Number.isNaN(value);
}

/** The generated dates and arrays are shared objects, and no number has two spellings, so identity is enough. */
export function isSameKey(a, b) {
  return a === b || (isBlank(a) && isBlank(b));
}

export function kindOf(value, type) {
  if (typeof value === 'number' || typeof value === 'bigint') return 'number';
  if (typeof value === 'boolean') return 'boolean';
  if (value instanceof Date) return 'date';
  if (Array.isArray(value)) return 'array';
  if (type === 'number' && NUMBER_TEXT.test(value)) return 'number';
  if (type === 'date' && DATE_TEXT.test(value)) return 'date';
  return 'text';
}

/** Every generated number is a multiple of a half, so twice its value is an exact BigInt. */
export function toHalves(value) {
  const text = String(value);
  const [whole, half] = text.replace('-', '').split('.');
  const halves = 2n * BigInt(whole) + (half ? 1n : 0n);
  return text.startsWith('-') ? -halves : halves;
}

export function halvesToText(halves) {
  if (halves < 0n) return `-${halvesToText(-halves)}`;
  return halves % 2n === 0n ? String(halves / 2n) : `${halves / 2n}.5`;
}

function toTime(value) {
  return value instanceof Date ? value.getTime() : new Date(`${value}T00:00`).getTime();
}

function compareSameKind(a, b, kind, locale) {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  if (kind === 'number') return Number(toHalves(a) - toHalves(b));
  if (kind === 'date') return toTime(a) - toTime(b);
  if (kind === 'boolean') return Number(a) - Number(b);
  return collators.get(locale).compare(String(a), String(b));
}

/** The column's own type comes first, then each other kind, then blanks. The direction holds only within a kind. */
export function createComparator({ type, dir, compare }, locale?) {
  const rankOf = (kind) => (kind === type ? -1 : KINDS.indexOf(kind));
  return (a, b) => {
    if (isBlank(a) || isBlank(b)) return Number(isBlank(a)) - Number(isBlank(b));
    if (compare) return dir * compare(a, b);
    const kind = kindOf(a, type);
    return rankOf(kind) - rankOf(kindOf(b, type)) || dir * compareSameKind(a, b, kind, locale);
  };
}
