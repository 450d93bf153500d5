const BATCH_LENGTH = 1 << 20;

/** Texts to put in at offsets, which rise. */
export interface Insertions {
  offsets: number[];
  texts: string[];
}

/** Builds a Blob from much text without ever holding or encoding all of it at once. */
export class TextBlob {
  /** The length of all the text so far. */
  length = 0;
  private readonly batches: Blob[] = [];
  private pending = '';

  add(text: string): void {
    this.pending += text;
    this.length += text.length;
    if (this.pending.length >= BATCH_LENGTH) this.flush();
  }

  /** Only the batches up to the last insertion are decoded again. */
  async finish(type: string, insertions: Insertions[]): Promise<Blob> {
    this.flush();
    const remaining = insertions.flatMap(({ offsets, texts }) =>
      offsets.map((offset, index) => ({ offset, text: texts[index] })),
    );
    remaining.sort((a, b) => b.offset - a.offset);
    const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
    let batchStart = 0;
    for (let index = 0; remaining.length > 0; index++) {
      const batch = decoder.decode(await this.batches[index].arrayBuffer());
      const parts: string[] = [];
      let copied = 0;
      for (
        let next = remaining.at(-1);
        next && next.offset <= batchStart + batch.length;
        next = remaining.at(-1)
      ) {
        parts.push(batch.slice(copied, next.offset - batchStart), next.text);
        copied = next.offset - batchStart;
        remaining.pop();
      }
      this.batches[index] = new Blob([parts.join(''), batch.slice(copied)]);
      batchStart += batch.length;
    }
    return new Blob(this.batches, { type });
  }

  private flush(): void {
    this.batches.push(new Blob([this.pending]));
    this.pending = '';
  }
}
