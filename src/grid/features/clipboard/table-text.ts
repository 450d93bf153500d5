/** A cell as it is copied. Text that a spreadsheet would take for something else is marked. */
export interface CopiedCell {
  text: string;
  isText: boolean;
}

function quoteIfNeeded(text: string): string {
  return /[\t\n\r]|^"/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Tab-separated lines, as Excel and Google Sheets copy them. */
export function toTabbedText(rows: readonly CopiedCell[][]): string {
  const lines = rows.map((cells) => cells.map(({ text }) => quoteIfNeeded(text)).join('\t'));
  // A last line that is empty would be taken for the end of the one before.
  return lines.join('\n') + (lines.at(-1) === '' ? '\n' : '');
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** The attributes that mark a cell as text for Excel, LibreOffice and Google Sheets, in that order. */
function getTextMarks(text: string): string {
  const sheetsValue = escapeHtml(JSON.stringify({ 1: 2, 2: text }));
  return ` style='mso-number-format:"\\@"' sdnum="1033;0;@" data-sheets-value="${sheetsValue}"`;
}

function toHtmlCell({ text, isText }: CopiedCell): string {
  const marks = isText && text ? getTextMarks(text) : '';
  const content = escapeHtml(text).replace(/\r?\n/g, '<br style="mso-data-placement:same-cell">');
  return `<td${marks}>${content}</td>`;
}

/** The same cells as an HTML table, whose marks keep `00420` and `=1+1` as text. */
export function toHtml(rows: readonly CopiedCell[][]): string {
  const lines = rows.map((cells) => `<tr>${cells.map(toHtmlCell).join('')}</tr>`);
  return `<meta charset="utf-8"><table>${lines.join('')}</table>`;
}

/** The end of a quoted cell that starts at `start`, or -1 where the quote is only text, as in `"5" disk`. */
function findQuotedEnd(text: string, start: number): number {
  let end = text.indexOf('"', start + 1);
  while (end >= 0 && text[end + 1] === '"') end = text.indexOf('"', end + 2);
  return end >= 0 && /^[\t\r\n]?$/.test(text[end + 1] ?? '') ? end + 1 : -1;
}

/**
 * Reads what a spreadsheet has copied. A line break at the very end starts no further row. A CSV parser does not serve,
 * because spreadsheets leave a quote unescaped where it is only text.
 */
export function fromTabbedText(text: string): string[][] {
  const separators = /\t|\r\n?|\n/g;
  const rows: string[][] = [];
  let cells: string[] = [];
  let start = 0;
  do {
    const quotedEnd = text[start] === '"' ? findQuotedEnd(text, start) : -1;
    separators.lastIndex = Math.max(start, quotedEnd);
    const separator = separators.exec(text);
    const end = separator?.index ?? text.length;
    const isQuoted = quotedEnd >= 0;
    cells.push(
      isQuoted ? text.slice(start + 1, quotedEnd - 1).replaceAll('""', '"') : text.slice(start, end),
    );
    start = separator ? separators.lastIndex : text.length;
    if (separator?.[0] !== '\t') {
      rows.push(cells);
      cells = [];
    }
  } while (start < text.length || cells.length > 0);
  return rows;
}
