/** The middle sample. A failure among them, such as `'timeout'`, stands for all. */
export function median(samples) {
  const failure = samples.find((sample) => typeof sample !== 'number');
  if (failure !== undefined) return failure;
  const sorted = samples.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** A contender's figure for a measure of a heat, if it has one. */
export function figure(heat, measure, name) {
  const samples = heat?.samples[measure]?.[name];
  return samples && median(samples);
}

/** How many times the grid is better than the best of `others`. A timeout counts as the cap, so the ratio is then a `floor`. */
export function lead(heat, measure, others) {
  const ours = figure(heat, measure, 'grid');
  const theirs = others.map((name) => figure(heat, measure, name));
  const best = Math.min(
    ...theirs.map((value) => (value === 'timeout' ? heat.timeout : value)).filter(Number.isFinite),
  );
  if (ours === undefined || best === Infinity) return undefined;
  return { ratio: typeof ours === 'number' ? best / ours : 0, floor: best === heat.timeout };
}

export const numberText = (value) =>
  typeof value === 'number' ? value.toFixed(Math.abs(value) < 100 ? 1 : 0) : (value ?? '-');

export const leadText = (found) => (found ? `${found.floor ? '>' : ''}${numberText(found.ratio)}x` : '-');
