/** A Decimal-like class, as decimal.js and Prisma have: made from text, and printed by `toString`. */
export class Money {
  constructor(text) {
    this.digits = String(text);
  }

  toString() {
    return this.digits;
  }
}
