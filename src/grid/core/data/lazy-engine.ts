import type { LazyOptions, LazySource } from '../../../engine/index.ts';

type CreateLazySource = <T>(options: LazyOptions<T>) => LazySource<T>;

let createLazySource: CreateLazySource | undefined;

/** The maker of lazy sources, once its code has loaded. An app with local rows never loads it. */
export const lazyEngine = (): CreateLazySource | undefined => createLazySource;

export async function loadLazyEngine(): Promise<void> {
  createLazySource = (await import('../../../engine/lazy/index.ts')).createLazySource;
}
