const BATCH_LENGTH = 1 << 20;

/** Builds a Blob from much text without ever holding or encoding all of it at once. */
export class TextBlob {
  private readonly parts: Blob[] = [];
  private pending = '';

  add(text: string): void {
    this.pending += text;
    if (this.pending.length < BATCH_LENGTH) return;
    this.parts.push(new Blob([this.pending]));
    this.pending = '';
  }

  finish(type: string): Blob {
    return new Blob([...this.parts, this.pending], { type });
  }
}
