/** A cell as it is copied. Text that a spreadsheet would take for something else is marked. */
export interface CopiedCell {
  text: string;
  isText: boolean;
}

const quoted = (text: string): string =>
  /[\t\n\r]|^"/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;

/** Tab-separated lines, as Excel and Google Sheets copy them. */
export function toTabbedText(rows: readonly CopiedCell[][]): string {
  const lines = rows.map((cells) => cells.map(({ text }) => quoted(text)).join('\t'));
  // A last line that is empty would be taken for the end of the one before.
  return lines.join('\n') + (lines.at(-1) === '' ? '\n' : '');
}

const escaped = (text: string): string => text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);

/** The same as a table, whose marks keep `00420` and `=1+1` text in Excel, Google Sheets and LibreOffice. */
export function toHtml(rows: readonly CopiedCell[][]): string {
  const cell = ({ text, isText }: CopiedCell): string => {
    const marks = ` style='mso-number-format:"\\@"' sdnum="1033;0;@" data-sheets-value="${escaped(JSON.stringify({ 1: 2, 2: text }))}"`;
    return `<td${isText && text ? marks : ''}>${escaped(text).replace(/\r?\n/g, '<br style="mso-data-placement:same-cell">')}</td>`;
  };
  return `<meta charset="utf-8"><table>${rows.map((cells) => `<tr>${cells.map(cell).join('')}</tr>`).join('')}</table>`;
}

/** The end of a quoted cell that starts at `start`, or -1 where the quote is only text, as in `"5" disk`. */
function quotedEnd(text: string, start: number): number {
  let end = text.indexOf('"', start + 1);
  while (end >= 0 && text[end + 1] === '"') end = text.indexOf('"', end + 2);
  return end >= 0 && /^[\t\r\n]?$/.test(text[end + 1] ?? '') ? end + 1 : -1;
}

/** Reads what a spreadsheet has copied. A line break at the very end starts no further row. */
export function fromTabbedText(text: string): string[][] {
  const rows: string[][] = [[]];
  const separator = /\t|\r\n?|\n|$/g;
  for (let start = 0; ;) {
    const end = text[start] === '"' ? quotedEnd(text, start) : -1;
    separator.lastIndex = Math.max(start, end);
    const { 0: found, index } = separator.exec(text)!;
    rows
      .at(-1)!
      .push(end < 0 ? text.slice(start, index) : text.slice(start + 1, end - 1).replaceAll('""', '"'));
    start = index + found.length;
    if (found === '\t') continue;
    if (start >= text.length) return rows;
    rows.push([]);
  }
}
