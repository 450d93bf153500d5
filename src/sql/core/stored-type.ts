/** What every stored type has. */
interface NamedType {
  /** The type as the database spells it in a cast. */
  name: string;
}

/** Text. */
export interface TextType extends NamedType {
  kind: 'text';
  /** Its values are equal whatever their case, as those of `citext` are. */
  isCaseBlind?: boolean;
  /** Its collation takes some different texts for equal, and so cannot search in them. */
  hasLooseCollation?: boolean;
}

/** One of a fixed list of labels, in the order of the type. */
export interface EnumType extends NamedType {
  kind: 'enum';
  /** In the order of the type. */
  labels: readonly string[];
}

/** A UUID, which is shown in lower case. */
export interface UuidType extends NamedType {
  kind: 'uuid';
  /** Whether the type's own order is that of its text. */
  isOrderedAsText: boolean;
}

/** A network address, which is shown in lower case. */
export interface AddressType extends NamedType {
  kind: 'address';
  /** Whether the database can read a text as this type. */
  accepts(text: string): boolean;
}

/** A type of which only its text is used. */
export interface OtherType extends NamedType {
  kind: 'other';
}

/** An integer or a decimal. */
export interface ExactType extends NamedType {
  kind: 'exact';
  /** The values that the type holds. Without it, the type holds every number. */
  range?: ExactRange;
  /** Whether it also holds NaN. */
  hasNaN?: boolean;
}

/** The numbers from `least` to `most`, both counted in units of ten to the power of minus `scale`. */
export interface ExactRange {
  /** The number of decimals. */
  scale: number;
  /** The least value, in units. */
  least: bigint;
  /** The greatest value, in units. */
  most: bigint;
}

/** A binary fraction. */
export interface FloatType extends NamedType {
  kind: 'float';
  /** Its size: 32 is single precision, and 64 is a double. */
  bits: 32 | 64;
}

/** True or false. */
export interface BooleanType extends NamedType {
  kind: 'boolean';
}

/** A day or a timestamp. All times are milliseconds from 1970, in UTC where the type has a zone. */
export interface DateType extends NamedType {
  kind: 'date';
  /** The distance between neighbouring values. It is less than 1 for a type that is finer than a millisecond. */
  step: number;
  /** Whether the database reads its literals in a time zone. */
  hasZone?: boolean;
  /** The first and the last time that the type holds, where that is less than the years 1 to 9999. */
  range?: readonly [number, number];
  /** Whether it also holds `infinity` and `-infinity`. */
  hasInfinity?: boolean;
}

/** An array of one dimension. */
export interface ListType extends NamedType {
  kind: 'list';
  /** The type of its items. */
  item: StoredType;
}

/** A column's real type, as the database's catalogue gives it. */
export type StoredType =
  | TextType
  | EnumType
  | UuidType
  | AddressType
  | OtherType
  | ExactType
  | FloatType
  | BooleanType
  | DateType
  | ListType;

/** Whether a type is exact, and its values have no more digits than a double holds. */
export function fitsDouble(type: StoredType): boolean {
  return type.kind === 'exact' && !!type.range && type.range.most <= Number.MAX_SAFE_INTEGER;
}

export function integerRange(bits: number, isSigned: boolean): ExactRange {
  const size = 2n ** BigInt(isSigned ? bits - 1 : bits);
  return { scale: 0, least: isSigned ? -size : 0n, most: size - 1n };
}

export function decimalRange(precision: number, scale: number): ExactRange {
  const most = 10n ** BigInt(precision) - 1n;
  return { scale, least: -most, most };
}
