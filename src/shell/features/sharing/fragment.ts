// A view travels in the fragment, which no server or proxy gets to log. It is written as a query parameter there, so that
// a router that keeps its path in the fragment still finds that path. It names its shell, since a page may have several.

/** Its groups are what precedes the parameter, the shell's id, the view, and an ampersand that follows. */
const PARAMETER = /([#?&])gridshell-view=([^&]*)\.([^&.]*)(&?)/g;

function listParameters(fragment: string, adaptableId: string): RegExpExecArray[] {
  // A router may have encoded the id in its own way.
  const decode = (text: string): string | null => new URLSearchParams(`id=${text}`).get('id');
  return [...fragment.matchAll(PARAMETER)].filter((match) => decode(match[2]) === adaptableId);
}

/** The encoded view that a fragment carries for a shell. */
export function findPayload(fragment: string, adaptableId: string): string | undefined {
  return listParameters(fragment, adaptableId).at(0)?.[3];
}

export function withoutPayload(fragment: string, adaptableId: string): string {
  const match = listParameters(fragment, adaptableId).at(0);
  if (!match) return fragment;
  const [text, separator, , , ampersand] = match;
  return (
    fragment.slice(0, match.index) + (ampersand && separator) + fragment.slice(match.index + text.length)
  );
}

export function withPayload(fragment: string, adaptableId: string, payload: string): string {
  const rest = withoutPayload(fragment, adaptableId);
  const parameter = `gridshell-view=${encodeURIComponent(adaptableId)}.${payload}`;
  if (rest.length <= 1) return `#${parameter}`;
  return `${rest}${/[?=]/.test(rest) ? '&' : '?'}${parameter}`;
}
