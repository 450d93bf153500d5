export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export async function timeOf(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}
