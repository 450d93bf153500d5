import {
  actions,
  importJson,
  MAX_STATE_SIZE,
  selectCommitted,
  StateError,
  type ImportOptions,
  type ImportResult,
  type MayEdit,
} from '../../../../state/index.ts';
import { markedEncoding, unmarkedUtf16 } from '../../../files/internal.ts';
import type { Access } from '../../core/services/access.ts';
import type { I18n } from '../../core/services/i18n.ts';
import type { Services } from '../../core/services/services.ts';
import { STATE_TRANSFER_LAZY_STRINGS } from './lazy-strings.ts';
import type { ImportOutcome } from './types.ts';

export { exportState, exportView } from '../../../../state/index.ts';

const MAX_BYTES_PER_CHARACTER = 3;

/**
 * Reads a file as UTF-8 or UTF-16. A file in a legacy code page is refused, since a guess could garble labels and the
 * ids that expressions name.
 */
export async function readText(i18n: I18n, source: string | Blob): Promise<string> {
  if (typeof source === 'string') return source;
  if (typeof source?.arrayBuffer !== 'function')
    throw new StateError('unreadable', 'Expected JSON text, or a file that holds it.');
  if (source.size > MAX_STATE_SIZE * MAX_BYTES_PER_CHARACTER)
    throw new StateError('too-large', i18n.strings(STATE_TRANSFER_LAZY_STRINGS).tooLarge(MAX_STATE_SIZE));
  const bytes = new Uint8Array(await source.arrayBuffer());
  try {
    const encoding = markedEncoding(bytes) ?? unmarkedUtf16(bytes);
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new StateError('unreadable', i18n.strings(STATE_TRANSFER_LAZY_STRINGS).notUnicode);
  }
}

export const mayEditWith =
  (access: Access): MayEdit =>
  (part) =>
    access.can(`${part}_edit`);

/** Returns the state that importing `text` would give, and changes nothing. */
export function readImport(
  { access, store }: Services<'access' | 'store'>,
  text: string,
  options?: ImportOptions,
): ImportResult {
  return importJson(text, selectCommitted(store.getState()), store.defaults, {
    mayEdit: mayEditWith(access),
    ...options,
  });
}

export async function importFrom(
  { access, store, i18n }: Services<'access' | 'store' | 'i18n'>,
  source: string | Blob,
): Promise<ImportOutcome> {
  const text = await readText(i18n, source);
  const { state, contains, problems } = readImport({ access, store }, text);
  store.outsideDrafts(() => store.dispatch(actions.replaceState(state)));
  return { contains, problems, viewId: state.view.currentViewId };
}
