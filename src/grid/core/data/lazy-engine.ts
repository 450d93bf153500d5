import type { LazyOptions, LazySource } from '../../../engine/index.ts';

type LazySourceFactory = <T>(options: LazyOptions<T>) => LazySource<T>;

let factory: LazySourceFactory | undefined;

/** The function that makes lazy sources, once its code has loaded. An app with local rows never loads it. */
export function getLazySourceFactory(): LazySourceFactory | undefined {
  return factory;
}

export async function loadLazyEngine(): Promise<void> {
  const engine = await import('../../../engine/lazy/index.ts');
  factory = engine.createLazySource;
}
