import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { contentOf, holdsView } from './content.ts';
import { withPayload } from './fragment.ts';
import type { SharingServices } from './services.ts';
import { SHARING_LAZY_STRINGS } from './lazy-strings.ts';

/** Browsers take far more, but mail and chat programs cut longer links. */
const MAX_PAYLOAD_LENGTH = 8000;
/** A payload that unpacks to more than this was not made by `createLink`, or is of no use to anyone. */
const MAX_JSON_BYTES = 1_000_000;

function toBase64Url(bytes: Uint8Array): string {
  return btoa(strFromU8(bytes, true)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array {
  return strToU8(atob(text.replaceAll('-', '+').replaceAll('_', '/')), true);
}

/** The page's address, with a view in its fragment. It throws if the view is too large for a link. */
export function createLink({ store, i18n, host }: SharingServices, viewId: string): string {
  const json = strToU8(JSON.stringify(contentOf(store, store.state, viewId)));
  const payload = toBase64Url(deflateSync(json, { level: 9 }));
  if (payload.length > MAX_PAYLOAD_LENGTH || json.length >= MAX_JSON_BYTES) {
    throw new Error(i18n.strings(SHARING_LAZY_STRINGS).linkTooLong(MAX_PAYLOAD_LENGTH));
  }
  const address = new URL(window.location.href);
  address.hash = withPayload(address.hash, host.props.adaptableId, payload);
  return address.href;
}

/** The content that a link carries, still unchecked. Undefined if the payload is damaged or over a limit. */
export function readPayload(payload: string): object | undefined {
  if (payload.length > MAX_PAYLOAD_LENGTH) return undefined;
  try {
    // What does not fit in `out` is cut off, and the rest is then no JSON.
    const json = inflateSync(fromBase64Url(payload), { out: new Uint8Array(MAX_JSON_BYTES) });
    const content: object = JSON.parse(strFromU8(json));
    return holdsView(content) ? content : undefined;
  } catch {
    return undefined;
  }
}
