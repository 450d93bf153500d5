import {
  actions,
  exportView,
  importJson,
  MAX_STATE_SIZE,
  StateError,
  type AdaptableState,
  type ImportResult,
} from '../../../../state/index.ts';
import { markedEncoding, unmarkedUtf16 } from '../../../files/internal.ts';
import type { Shell } from '../../core/shell.ts';
import { referencesOf } from './references.ts';
import type { ImportOutcome } from './types.ts';

export { exportState as stateToJson } from '../../../../state/index.ts';

const MAX_BYTES_PER_CHARACTER = 3;

export const viewToJson = (state: AdaptableState, viewId?: string): string =>
  exportView(state, viewId, referencesOf);

/** JSON is Unicode. A file in a code page is refused, since a guess could garble labels and the ids that expressions name. */
export async function textOf({ strings }: Shell, source: string | Blob): Promise<string> {
  if (typeof source === 'string') return source;
  if (typeof source?.arrayBuffer !== 'function')
    throw new StateError('unreadable', 'Expected JSON text, or a file that holds it.');
  if (source.size > MAX_STATE_SIZE * MAX_BYTES_PER_CHARACTER)
    throw new StateError('too-large', strings.stateTransfer.tooLarge(MAX_STATE_SIZE));
  const bytes = new Uint8Array(await source.arrayBuffer());
  try {
    return new TextDecoder(markedEncoding(bytes) ?? unmarkedUtf16(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw new StateError('unreadable', strings.stateTransfer.notUnicode);
  }
}

/** What importing `text` would make of the state. It changes nothing. */
export const readImport = (shell: Shell, text: string): ImportResult =>
  importJson(text, shell.state, shell.store.defaults);

export async function importFrom(shell: Shell, source: string | Blob): Promise<ImportOutcome> {
  const { state, contains, problems } = readImport(shell, await textOf(shell, source));
  shell.dispatch(actions.replaceState(state));
  return { contains, problems, viewId: state.view.currentViewId };
}
