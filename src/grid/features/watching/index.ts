import { Emitter } from '../../../base/index.ts';
import { defineFeature, type SourceCore, type SourcePart } from '../../core/index.ts';

export type * from './types.ts';

function createWatching<T>(core: SourceCore<T>): SourcePart<T> {
  const commits = new Emitter();
  return {
    api: {
      async watchRows(onChange = () => {}) {
        const { Watcher } = await import('./watcher.ts');
        return new Watcher(core, commits, onChange);
      },
    },
    commit: () => commits.emit(),
  };
}

/** Runs further queries over the rows, for charts. Its code loads on first use. */
export const watching = defineFeature({ id: 'watching', source: createWatching });
