/** Gives the same items, and asks for each one while the reader is still busy with the one before. */
export async function* readAhead<Item>(items: AsyncIterator<Item>): AsyncGenerator<Item> {
  let result = await items.next();
  while (!result.done) {
    const next = items.next();
    // Its failure is reported where it is awaited, which a reader that gives up never reaches.
    next.catch(() => {});
    yield result.value;
    result = await next;
  }
}
