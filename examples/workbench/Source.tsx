import { use, type ReactNode } from 'react';
import type { Page } from './pages.ts';

// Four kinds of token are enough to read our own examples by, so the workbench does without a highlighter's grammars.
const TOKENS = {
  comment: /\/\/.*|\/\*[^]*?\*\//,
  string: /\B'(?:\\.|[^'\\\n])*'|"[^"\n]*"|`[^`]*`/,
  keyword:
    /\b(?:async|await|const|export|default|from|function|if|import|interface|let|new|return|throw|type)\b(?!:)/,
  literal: /\b(?:\d[\d_.]*|true|false|null|undefined)\b/,
};
const KINDS = Object.keys(TOKENS);
const ANY_TOKEN = new RegExp(
  Object.values(TOKENS)
    .map(({ source }) => `(${source})`)
    .join('|'),
);

function highlight(code: string): ReactNode[] {
  // Splitting gives the plain text before a token, then one entry for each kind, of which one holds the token.
  return code.split(ANY_TOKEN).map((text, index) => {
    const kind = KINDS[(index % (KINDS.length + 1)) - 1];
    if (!kind || !text) return text;
    return (
      <span key={index} className={`source-${kind}`}>
        {text}
      </span>
    );
  });
}

/** The file that a page is made from. It suspends while that loads. */
export function Source({ page }: { page: Page }): ReactNode {
  return (
    <aside aria-label="Source" tabIndex={0}>
      <pre>{highlight(use(page.loadSource()))}</pre>
    </aside>
  );
}
