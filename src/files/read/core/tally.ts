/** Counts cases for a warning, and remembers the first. */
export class Tally {
  count = 0;
  firstPosition = 0;
  firstExample = '';

  add(position: number, example = ''): void {
    if (this.count === 0) {
      this.firstPosition = position;
      this.firstExample = example;
    }
    this.count++;
  }
}
