/**
 * The code blocks of some Markdown, in order. A block whose first line is a comment that holds only a path, such as
 * `// src/App.tsx`, is the whole of that `file`.
 */
export function listSamples(markdown) {
  return [...markdown.matchAll(/^```(\w*)\r?\n([^]*?)^```/gm)].map(([, language, code]) => ({
    language,
    code,
    file: /^\/[/*] ([\w/.-]+\.\w+)(?: \*\/)?\r?\n/.exec(code)?.[1],
  }));
}
