import { errorText } from '../../../expressions/values/index.ts';

/** Stands for an error that belongs to no row, and so is never cleared. */
const NO_SLOT = -1;

/** Records what one host callback has thrown. Only the first error is reported. */
export class CallbackErrors {
  private readonly subject: string;
  private readonly slots = new Set<number>();
  private firstMessage = '';

  /** `subject` begins the message, as in "A filter". */
  constructor(subject: string) {
    this.subject = subject;
  }

  get hasErrors(): boolean {
    return this.slots.size > 0;
  }

  get problems(): string[] {
    return this.hasErrors ? [`${this.subject} failed: ${this.firstMessage}`] : [];
  }

  /** An error with a slot lasts until that slot is cleared. */
  add(error: unknown, slot = NO_SLOT): void {
    if (!this.hasErrors) this.firstMessage = errorText(error);
    this.slots.add(slot);
  }

  /** Copies the error of another record, if it has one. The copy is never cleared. */
  copyFrom(other: CallbackErrors): void {
    if (other.hasErrors) this.add(other.firstMessage);
  }

  clear(slot: number): void {
    if (this.hasErrors) this.slots.delete(slot);
  }
}
