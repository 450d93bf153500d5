import { SqlRequestError } from '../core/errors.ts';

/**
 * Runs the work of one request, and rejects as soon as that fails, is given up or takes too long.
 * The work's own signal then stops its other queries, which are of no more use.
 */
export async function withDeadline<Result>(
  timeoutMs: number,
  signal: AbortSignal | undefined,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  signal?.throwIfAborted();
  const controller = new AbortController();
  const stopped = new Promise<never>((_, reject) => {
    controller.signal.addEventListener('abort', () => reject(controller.signal.reason));
  });
  const cancel = (): void => controller.abort(signal?.reason);
  const giveUp = (): void =>
    controller.abort(
      new SqlRequestError(`The query took longer than ${timeoutMs} ms, which is the limit.`, 504),
    );
  const timer = setTimeout(giveUp, timeoutMs);
  signal?.addEventListener('abort', cancel);
  try {
    return await Promise.race([stopped, work(controller.signal)]);
  } catch (error) {
    controller.abort(error);
    throw error;
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', cancel);
  }
}
