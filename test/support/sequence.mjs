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

/**
 * Runs files and tests in a random order. To repeat one, pass the printed seed as `--sequence.seed`.
 * CI has a fixed seed, so that its result depends on the commit alone.
 */
export const sequence = { shuffle: true, sequencer: SeededSequencer, ...(process.env.CI && { seed: 1 }) };
