// Turns what read.mjs found into Markdown pages.

/** An entry goes on the first page whose folders hold its source file. `guide` is the page of the manual to read first. */
const PAGES = [
  {
    file: 'shell.md',
    guide: '../getting-started.md',
    title: 'The shell',
    folders: ['src/shell/'],
    holds: '`Adaptable.Provider`, `Adaptable.UI`, their hooks and the API',
  },
  {
    file: 'state.md',
    guide: '../guides/saving-state.md',
    title: 'State',
    folders: ['state/'],
    holds: 'Views, columns, rules and everything else that is saved',
  },
  {
    file: 'grid.md',
    guide: '../guides/grid.md',
    title: 'The grid',
    folders: ['src/grid/', 'src/engine/', 'src/base/'],
    holds: '`DataSource`, `InfiniteTable`, `TreeGrid`, their hooks and APIs',
  },
  {
    file: 'expressions.md',
    guide: '../guides/expressions.md',
    title: 'Expressions',
    folders: ['expressions/'],
    holds: 'Parsing, checking and running AdaptableQL',
  },
  {
    file: 'files.md',
    guide: '../guides/files.md',
    title: 'Files',
    folders: ['src/files/'],
    holds: 'Reading and writing files',
  },
  {
    file: 'sql.md',
    guide: '../guides/database.md',
    title: 'SQL',
    folders: ['src/sql/'],
    holds: 'Serving a grid from a database',
  },
];

/** What readers look up most often, with the entries that answer it. */
const STARTING_POINTS = [
  ['The props of `Adaptable.Provider`', ['AdaptableProps']],
  ['The methods of the shell', ['AdaptableApi']],
  ['The keys of `defaultState`', ['AdaptableUserState']],
  ['A column of the shell', ['AdaptableColDef']],
  ['A view', ['AdaptableTableView', 'AdaptablePivotView']],
  ['The props of the grid alone', ['DataSourceProps', 'InfiniteTableProps', 'TreeDataSourceProps']],
  ['The methods of the grid alone', ['DataSourceApi', 'InfiniteTableApi']],
  ['A column of the grid alone', ['InfiniteTableColumn']],
  ['The options of files', ['ReadOptions', 'WriteOptions']],
  ['The options of a database', ['SqlHandlerOptions', 'SqlLimits']],
  ['What a server is asked, and what it answers', ['RemoteRequest', 'RemoteReply']],
];

/** The parts of a page, in order. An entry goes in the first part that it fits. */
const PARTS = [
  { heading: 'Components, functions and constants', fits: (entry) => isExported(entry) && !entry.isType },
  { heading: 'Props', fits: (entry) => isExported(entry) && titleOf(entry).endsWith('Props') },
  { heading: 'APIs', fits: (entry) => isExported(entry) && titleOf(entry).endsWith('Api') },
  { heading: 'Other types', fits: (entry) => isExported(entry) },
  {
    heading: 'Supporting types',
    note: 'The signatures above mention these types. They cannot be imported by name.',
    fits: () => true,
  },
];

/** A table with more members than this is sorted by name. A shorter one keeps the order of the source. */
const LONG_TABLE = 12;

export const NOTICE = '<!-- Generated from the source. To renew it: npm run docs:api -->';

const pageOf = (entry) =>
  PAGES.find(({ folders }) => folders.some((folder) => entry.file.startsWith(folder)));
const isExported = (entry) => entry.exports.length > 0;
const titleOf = (entry) => entry.exports[0]?.name ?? entry.name;
const byTitle = (a, b) => titleOf(a).localeCompare(titleOf(b), 'en');
export const code = (text) => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);
const tableCell = (text) => text.replace(/\s*\n\s*/g, ' ').replaceAll('|', '\\|');

/** A Markdown table of text. */
export function table(headings, rows) {
  const line = (cells) => `| ${cells.map(tableCell).join(' | ')} |`;
  return [headings, headings.map(() => '---'), ...rows].map(line).join('\n');
}

/** A page's entries in order, each with its part and the anchor that its heading gets. */
function placeEntries(page, entries) {
  const own = entries
    .filter((entry) => pageOf(entry) === page)
    .sort(byTitle)
    .map((entry) => ({ ...entry, page, part: PARTS.find(({ fits }) => fits(entry)) }));
  const ordered = PARTS.flatMap((part) => own.filter((entry) => entry.part === part));
  const timesUsed = new Map();
  return ordered.map((entry) => {
    const slug = titleOf(entry).toLowerCase();
    const repeats = timesUsed.get(slug) ?? 0;
    timesUsed.set(slug, repeats + 1);
    return { ...entry, anchor: repeats === 0 ? slug : `${slug}-${repeats}` };
  });
}

function linkTo(target, page) {
  return `[${titleOf(target)}](${target.page === page ? '' : target.page.file}#${target.anchor})`;
}

/** A sentence that links to the other entries that some signatures name. Of two with one name, that on the same page is meant. */
function seeAlso(forms, entry, all) {
  const withoutText = forms.join(' ').replace(/'.*?'/g, '');
  const words = new Set(withoutText.match(/(?<!^)\b[A-Z]\w+/g));
  words.delete(entry.name);
  const links = [...words].flatMap((word) => {
    const named = all.filter((other) => other.name === word);
    const target = named.find((other) => other.page === entry.page) ?? named[0];
    return target ? [linkTo(target, entry.page)] : [];
  });
  return links.length > 0 ? `See ${links.join(', ')}.` : '';
}

function describe({ description, deprecated }) {
  return deprecated ? `${description} Deprecated: ${deprecated}` : description;
}

/** A default is either a value, which is shown as code, or words that describe one. */
function defaultOf({ defaultValue }) {
  const isValue = /^('[^']*'|-?[\d_.]+|true|false|null|Infinity|\[\]|\{\})$/.test(defaultValue);
  return isValue ? code(defaultValue) : defaultValue;
}

/** A member's signature, with its name in bold. */
function signatureOf(name, form) {
  return `**${name}**${code(form.slice(name.length))}`;
}

/** In a long table the required members come first, and each half is in alphabetical order. */
function orderMembers(members) {
  if (members.length <= LONG_TABLE) return members;
  const isOptional = ({ name, forms }) => Number(forms[0].startsWith(`${name}?`));
  return [...members].sort((a, b) => isOptional(a) - isOptional(b) || a.name.localeCompare(b.name, 'en'));
}

function memberTable(entry, all) {
  const hasDefaults = entry.members.some((member) => member.defaultValue);
  const rows = orderMembers(entry.members).map((member) => [
    member.forms.map((form) => signatureOf(member.name, form)).join('<br>'),
    `${describe(member)} ${seeAlso(member.forms, entry, all)}`.trim(),
    ...(hasDefaults ? [defaultOf(member)] : []),
  ]);
  return table(['Member', 'Description', ...(hasDefaults ? ['Default'] : [])], rows);
}

function entrySection(entry, all) {
  const imports = entry.exports.map(({ name, from }) => `${code(name)} from ${code(from)}`);
  const importing = imports.length > 0 ? `Import ${imports.join(', or ')}.` : '';
  const blocks = [
    `### ${titleOf(entry)}`,
    entry.forms.length > 0 && ['```typescript', ...entry.forms, '```'].join('\n'),
    describe(entry),
    `${importing} ${seeAlso(entry.forms, entry, all)}`.trim(),
    entry.example,
    entry.members.length > 0 && memberTable(entry, all),
  ];
  return blocks.filter(Boolean).join('\n\n');
}

function pageText(page, all) {
  const parts = PARTS.map((part) => ({
    ...part,
    entries: all.filter((entry) => entry.page === page && entry.part === part),
  })).filter(({ entries }) => entries.length > 0);
  const contents = parts
    .filter(({ entries }) => isExported(entries[0]))
    .map(
      ({ heading, entries }) => `**${heading}:** ${entries.map((entry) => linkTo(entry, page)).join(' · ')}`,
    );
  const sections = parts.flatMap(({ heading, note, entries }) => [
    `## ${heading}`,
    note,
    ...entries.map((entry) => entrySection(entry, all)),
  ]);
  const introduction = `${page.holds}. If you are new to this, read [the guide](${page.guide}) first. [All reference pages](README.md).`;
  const blocks = [`# Reference: ${page.title}`, NOTICE, introduction, ...contents, ...sections];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

function indexText(all) {
  const linkToName = (name) => {
    const target = all.find((entry) => titleOf(entry) === name && isExported(entry));
    if (!target) throw new Error(`STARTING_POINTS names ${name}, which is not exported.`);
    return linkTo(target);
  };
  const startingPoints = STARTING_POINTS.map(([subject, names]) => [
    subject,
    names.map(linkToName).join(', '),
  ]);
  const pages = [
    ...PAGES.map(({ file, title, holds }) => [`[${title}](${file})`, holds]),
    ['[Functions](functions.md)', 'Every function of AdaptableQL, with an example'],
    ['[Strings](strings.md)', 'Every key of the `strings` props, with its default text'],
  ];
  const blocks = [
    '# Reference',
    NOTICE,
    'Every export, prop, state key and API method, with its signature and default. A member whose name is followed by `?` is optional.',
    table(['To look up', 'See'], startingPoints),
    table(['Page', 'Holds'], pages),
  ];
  return `${blocks.join('\n\n')}\n`;
}

/** The text of each page, by its file name. */
export function writePages(entries) {
  const all = PAGES.flatMap((page) => placeEntries(page, entries));
  return new Map([['README.md', indexText(all)], ...PAGES.map((page) => [page.file, pageText(page, all)])]);
}
