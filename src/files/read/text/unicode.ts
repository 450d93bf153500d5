const SAMPLE_BYTES = 2048;

/** The encoding that a byte-order mark declares. */
export function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : undefined;
}

/** Without a mark, UTF-16 shows in the zero half of each Latin letter, digit and separator. */
export function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const evenZeros = sample.filter((byte, index) => byte === 0 && index % 2 === 0).length;
  const oddZeros = sample.filter((byte, index) => byte === 0 && index % 2 === 1).length;
  const most = Math.max(evenZeros, oddZeros);
  if (most < sample.length / 8 || Math.min(evenZeros, oddZeros) * 10 >= most) return undefined;
  return oddZeros > evenZeros ? 'utf-16le' : 'utf-16be';
}
