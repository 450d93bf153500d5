import { errorText } from '../../../expressions/values/index.ts';

/** What one host callback has thrown. */
export class Faults {
  private readonly subject: string;
  private readonly slots = new Set<number>();
  private cause = '';

  constructor(subject: string) {
    this.subject = subject;
  }

  get any(): boolean {
    return this.slots.size > 0;
  }

  get problems(): string[] {
    return this.any ? [`${this.subject} failed: ${this.cause}`] : [];
  }

  /** A fault with a slot lasts until that row is cleared. */
  add(error: unknown, slot = -1): void {
    if (!this.any) this.cause = errorText(error);
    this.slots.add(slot);
  }

  /** Takes on another's fault, for good. */
  adopt(other: Faults): void {
    if (other.any) this.add(other.cause);
  }

  clear(slot: number): void {
    if (this.any) this.slots.delete(slot);
  }
}
