import { errorText } from '../../../expressions/values/index.ts';

/** Runs an action at once, and reports the reason if it throws or rejects. The result never rejects. */
export async function runAction(
  action: () => unknown,
  reportError: (message: string) => void,
): Promise<void> {
  try {
    await action();
  } catch (error) {
    reportError(errorText(error));
  }
}
