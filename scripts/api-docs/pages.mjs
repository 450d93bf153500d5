// Turns what read.mjs found into Markdown pages.

/** An entry goes on the first page whose folders hold its source file. */
const PAGES = [
  {
    file: 'shell.md',
    title: 'The shell',
    folders: ['src/shell/'],
    holds: '`Adaptable.Provider`, `Adaptable.UI`, their hooks and the API',
  },
  {
    file: 'state.md',
    title: 'State',
    folders: ['state/'],
    holds: 'Views, columns, rules and everything else that is saved',
  },
  {
    file: 'grid.md',
    title: 'The grid',
    folders: ['src/grid/', 'src/engine/', 'src/base/'],
    holds: '`DataSource`, `InfiniteTable`, `TreeGrid`, their hooks and APIs',
  },
  {
    file: 'expressions.md',
    title: 'Expressions',
    folders: ['expressions/'],
    holds: '`gridshell/expressions`',
  },
  { file: 'files.md', title: 'Files', folders: ['src/files/'], holds: '`gridshell/files`' },
  { file: 'sql.md', title: 'SQL', folders: ['src/sql/'], holds: '`gridshell/sql`' },
];

const NOTICE = '<!-- Generated from the doc comments in the source. To renew it: npm run docs:api -->';

const pageOf = (entry) =>
  PAGES.find(({ folders }) => folders.some((folder) => entry.file.startsWith(folder)));
const titleOf = (entry) => entry.exports[0]?.name ?? entry.name;
const byTitle = (a, b) => titleOf(a).localeCompare(titleOf(b), 'en');
const code = (text) => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);
const tableCell = (text) => text.replace(/\s*\n\s*/g, ' ').replaceAll('|', '\\|');

/** A page's entries, values before types, each with the anchor that its heading gets. */
function placeEntries(page, entries) {
  const own = entries.filter((entry) => pageOf(entry) === page).sort(byTitle);
  const ordered = [...own.filter((entry) => !entry.isType), ...own.filter((entry) => entry.isType)];
  const timesUsed = new Map();
  return ordered.map((entry) => {
    const slug = titleOf(entry).toLowerCase();
    const repeats = timesUsed.get(slug) ?? 0;
    timesUsed.set(slug, repeats + 1);
    return { ...entry, page, anchor: repeats === 0 ? slug : `${slug}-${repeats}` };
  });
}

function linkTo(target, page) {
  return `[${titleOf(target)}](${target.page === page ? '' : target.page.file}#${target.anchor})`;
}

/** Links to the other entries that an entry's signatures name. Of two with one name, that on the same page is meant. */
function linksOf(entry, all) {
  const forms = [entry, ...entry.members].flatMap((each) => each.forms);
  const words = new Set(forms.join(' ').match(/\b[A-Z]\w+/g));
  words.delete(entry.name);
  return [...words].flatMap((word) => {
    const named = all.filter((other) => other.name === word && other.anchor !== undefined);
    const target = named.find((other) => other.page === entry.page) ?? named[0];
    return target ? [linkTo(target, entry.page)] : [];
  });
}

function describe({ description, deprecated }) {
  return deprecated ? `${description} Deprecated: ${deprecated}` : description;
}

function memberTable(members) {
  const hasDefaults = members.some((member) => member.defaultValue);
  const row = (name, description, defaultValue) =>
    `| ${[name, description, ...(hasDefaults ? [defaultValue] : [])].join(' | ')} |`;
  const rows = members.map((member) =>
    row(
      tableCell(member.forms.map(code).join('<br>')),
      tableCell(describe(member)),
      tableCell(member.defaultValue),
    ),
  );
  return [row('Member', 'Description', 'Default'), row('---', '---', '---'), ...rows].join('\n');
}

function entrySection(entry, all) {
  const imports = entry.exports.map(({ name, from }) => `${code(name)} from ${code(from)}`);
  const links = linksOf(entry, all);
  const blocks = [
    `### ${titleOf(entry)}`,
    describe(entry),
    entry.forms.map(code).join('<br>'),
    imports.length > 0 ? `Import ${imports.join(', or ')}.` : 'This name is not exported.',
    entry.example,
    entry.members.length > 0 && memberTable(entry.members),
    links.length > 0 && `See ${links.join(', ')}.`,
  ];
  return blocks.filter(Boolean).join('\n\n');
}

function pageText(page, all) {
  const own = all.filter((entry) => entry.page === page);
  const contents = own.filter((entry) => entry.exports.length > 0).map((entry) => linkTo(entry, page));
  const sections = (heading, isType) => [
    `## ${heading}`,
    ...own.filter((entry) => entry.isType === isType).map((entry) => entrySection(entry, all)),
  ];
  return (
    [
      `# Reference: ${page.title}`,
      NOTICE,
      contents.join(' · '),
      ...sections('Values', false),
      ...sections('Types', true),
    ].join('\n\n') + '\n'
  );
}

function indexText() {
  const rows = PAGES.map(({ file, title, holds }) => `| [${title}](${file}) | ${holds} |`);
  const table = ['| Page | Holds |', '|---|---|', ...rows].join('\n');
  return `# Reference\n\n${NOTICE}\n\nEvery export, prop, state key and API method, with its signature and default.\n\n${table}\n`;
}

/** The text of each page, by its file name. */
export function writePages(entries) {
  const all = PAGES.flatMap((page) => placeEntries(page, entries));
  return new Map([['README.md', indexText()], ...PAGES.map((page) => [page.file, pageText(page, all)])]);
}
