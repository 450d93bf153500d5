import * as v from 'valibot';
import { holdsView } from './content.ts';
import type { SharedView, SharedViewList } from './types.ts';

const MAX_LABEL_LENGTH = 200;

const name = v.pipe(
  v.string(),
  v.transform((text) => text.slice(0, MAX_LABEL_LENGTH)),
);

/** What only describes an entry falls back to nothing, since a database may well give null for it. */
const describing = <Schema extends v.GenericSchema>(schema: Schema) =>
  v.fallback(v.optional(schema), undefined);

const entrySchema = v.object(
  {
    id: v.pipe(v.string(), v.nonEmpty()),
    label: name,
    revision: v.string(),
    publishedAt: describing(
      v.pipe(
        v.string(),
        v.check((text) => !Number.isNaN(Date.parse(text))),
      ),
    ),
    publisher: describing(
      v.object({ userId: describing(v.union([v.string(), v.number()])), userName: describing(name) }),
    ),
    content: v.custom<object>(holdsView, 'Expected the export of one view'),
  },
  'It is missing',
);

/** Checks what the store gave. A bad entry costs only itself. The view inside an entry is checked when it is added. */
export function readEntries(loaded: unknown, locale: string | undefined): SharedViewList {
  if (!Array.isArray(loaded)) throw new Error('Expected sharedViews.load() to give a list of entries.');
  const entries = new Map<string, SharedView>();
  const problems: string[] = [];
  loaded.forEach((given, index) => {
    const { success, output, issues } = v.safeParse(entrySchema, given, { abortEarly: true });
    if (!success)
      problems.push(`Entry ${index + 1}, ${v.getDotPath(issues[0]) ?? 'as a whole'}: ${issues[0].message}`);
    else if (entries.has(output.id))
      problems.push(`Entry ${index + 1}, id: An earlier entry has the same id`);
    else entries.set(output.id, output);
  });
  const { compare } = new Intl.Collator(locale);
  return { entries: [...entries.values()].sort((a, b) => compare(a.label, b.label)), problems };
}
