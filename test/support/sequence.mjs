import { createHash } from 'node:crypto';
import { relative } from 'node:path';
import { BaseSequencer } from 'vitest/node';

/** Orders files by the seed and their paths. Vitest's own shuffle also depends on the order in which it found them. */
class SeededSequencer extends BaseSequencer {
  async sort(files) {
    const { root, sequence } = this.ctx.config;
    const getRank = ({ moduleId }) =>
      createHash('sha1')
        .update(`${sequence.seed} ${relative(root, moduleId)}`)
        .digest('hex');
    return files.toSorted((a, b) => getRank(a).localeCompare(getRank(b)));
  }
}

// CI has a fixed seed, so that its result depends on the commit alone.
const seed = process.env.TEST_SEED ?? (process.env.CI && '1');

/**
 * Runs files and tests in a random order. To repeat one, set `TEST_SEED` to the printed seed. Vitest's flag
 * `--sequence.seed` would replace each project's own `sequence`.
 */
export const sequence = { shuffle: true, sequencer: SeededSequencer, ...(seed && { seed: Number(seed) }) };
