/** The styles of the editor. They are not in a CSS file, because the editor is inside a shadow root. */
export const CODE_THEME = {
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { font: '13px / 1.55 var(--gs-code-font)' },
  '.cm-content': {
    minHeight: 'var(--gs-code-height, 56px)',
    padding: '6px 2px',
    caretColor: 'var(--gs-text)',
  },
  '.cm-placeholder': { color: 'var(--gs-text-muted)' },
  '.column': { color: 'var(--gs-accent)' },
  '.function, .keyword': { color: 'light-dark(#7a3cc0, #c9a6ff)' },
  '.text': { color: 'light-dark(#14703c, #74d39b)' },
  '.number, .constant': { color: 'light-dark(#a04a00, #f2b26b)' },
  '.cm-lintRange-error': {
    backgroundImage: 'none',
    textDecoration: 'underline wavy var(--gs-error)',
    textDecorationSkipInk: 'none',
  },
  '.cm-tooltip': {
    border: '1px solid var(--gs-line-strong)',
    borderRadius: '6px',
    color: 'var(--gs-text)',
    background: 'var(--gs-surface-popup)',
    boxShadow: 'var(--gs-shadow)',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': {
    maxWidth: '380px',
    maxHeight: '200px',
    padding: '4px',
    fontFamily: 'var(--gs-code-font)',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '4px 6px', borderRadius: '4px' },
  '.cm-tooltip-autocomplete ul li[aria-selected]': {
    color: 'inherit',
    background: 'color-mix(in srgb, var(--gs-accent) 16%, transparent)',
  },
  '.cm-completionDetail': { color: 'var(--gs-text-muted)', font: '12px var(--gs-font)' },
  '.cm-tooltip.cm-completionInfo': { maxWidth: '280px', padding: '6px 10px', fontSize: '12px' },
};
