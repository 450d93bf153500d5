// Finds the tables inside a JSON object, in the shapes that APIs and data frames write.
import { isPlainObject, parseDate } from '../../../../expressions/values/index.ts';
import type { Cuts, JsonText, Member } from './json-text.ts';

/** How the cells of a table are arranged. */
export type Shape =
  /** `[{ "id": 1 }, …]`, or `[[1, "a"], …]` with the names of the columns in the first row or beside the list. */
  | { kind: 'rows'; cuts: Cuts; names?: string[]; index?: Member }
  /** `{ "id": [1, 2], … }` or `{ "id": { "0": 1, "1": 2 }, … }`. */
  | { kind: 'columns'; columns: Member[] }
  /** `{ "AAPL": { "price": 1 }, … }`. */
  | { kind: 'keyedRows'; cuts: Cuts };

/** A table inside an object. */
export interface FoundTable {
  /** The keys that lead to it, joined by points. It is its value of the option `sheet`. */
  name: string;
  shape: Shape;
  /** Whether it is empty or describes the data, so that any other table comes before it. */
  isMinor: boolean;
  /** The paths of the members around it that are no part of it. */
  leftOut: string[];
}

const MAX_DEPTH = 6;
/** Of a large object, only so many members are looked at. */
const SAMPLED_MEMBERS = 50;
const MAX_WRAPPER_MEMBERS = 16_384;
const MAX_SEARCHED_OBJECTS = 200;
const NAMES_KEY = /^(?:columns?|cols|fields|headers?|names|column_?names)$/i;
const METADATA_PATH = /(?:^|\.)_?(?:meta(?:_?data)?|schema|paging|pagination|warnings|errors)(?:\.|$)/i;
const WHOLE_OBJECT = '(all)';

const joinPath = (path: string, key: string): string => (path ? `${path}.${key}` : key);
const isRowKey = (key: string): boolean => /^-?\d+$/.test(key) || parseDate(key) !== undefined;
const areCounted = (keys: string[]): boolean => keys.every((key, index) => key === String(index));
const isPresent = <Item>(item: Item | undefined): item is Item => item !== undefined;

function firstMembers(json: JsonText, cuts: Cuts, count: number): Member[] {
  const length = Math.min(cuts.length - 1, count);
  return Array.from({ length }, (_, index) => json.member(cuts, index)).filter(isPresent);
}

/** The first character of the first item of a member that is an array, and otherwise undefined. */
function firstItemStart(json: JsonText, { start }: Member): string | undefined {
  return json.text[start] === '[' ? json.text[json.skipSpaces(start + 1)] : undefined;
}

/** Whether every list holds values of one type, apart from nulls. A value's first character shows its type. */
function haveOneTypeEach(json: JsonText, lists: Member[][]): boolean {
  const typeOf = ({ start }: Member): string => json.text[start].replace(/[-\dNI]/, '0').replace('f', 't');
  return lists.every((list) => new Set(list.map(typeOf).filter((type) => type !== 'n')).size <= 1);
}

/** The ways in which an object of objects can be a table: with each member a column, with each a row, both or neither. */
async function findOrientations(json: JsonText, members: Member[]): Promise<('columns' | 'keyedRows')[]> {
  const sample = members.slice(0, SAMPLED_MEMBERS);
  if (sample.length === 0 || sample.some(({ start }) => json.text[start] !== '{')) return [];
  const inner: Member[][] = [];
  for (const member of sample) inner.push(firstMembers(json, await json.cutMember(member), SAMPLED_MEMBERS));
  const firstKeys = inner[0].map(({ key }) => key);
  const isAlike = (list: Member[]): boolean =>
    list.filter(({ key }) => firstKeys.includes(key)).length * 2 > Math.min(list.length, firstKeys.length);
  if (firstKeys.length === 0 || !inner.every(isAlike)) return [];

  const outerKeys = sample.map(({ key }) => key);
  const areOuterRowKeys = outerKeys.every(isRowKey);
  const areInnerRowKeys = firstKeys.every(isRowKey);
  const holdsOnlyContainers = inner.flat().every(({ start }) => '[{'.includes(json.text[start]));
  if (holdsOnlyContainers && !areOuterRowKeys && !(areInnerRowKeys && sample.length > 1)) return [];
  if (areInnerRowKeys && (!areOuterRowKeys || areCounted(firstKeys))) return ['columns'];
  if (areOuterRowKeys) return ['keyedRows'];
  if (sample.length === 1) return [];
  // A column holds one type, and a row mostly does not.
  const across = firstKeys.map((key) => inner.flatMap((list) => list.filter((member) => member.key === key)));
  const fitsColumns = haveOneTypeEach(json, inner);
  const fitsRows = haveOneTypeEach(json, across);
  if (fitsColumns && fitsRows) return ['keyedRows', 'columns'];
  return [fitsColumns ? 'columns' : 'keyedRows'];
}

/** Whether the members are plain values under row numbers or dates, as a data frame writes one column. */
function isSeries(json: JsonText, members: Member[]): boolean {
  const sample = members.slice(0, SAMPLED_MEMBERS);
  return (
    sample.length > 1 && sample.every(({ key, start }) => isRowKey(key) && !'[{'.includes(json.text[start]))
  );
}

/** The members that are lists of plain values of one length, if they make up most of the object. */
async function findColumnLists(json: JsonText, members: Member[]): Promise<Member[]> {
  const lists = members.filter((member) => /[^[\]{]/.test(firstItemStart(json, member) ?? '['));
  if (lists.length * 2 <= members.length) return [];
  const lengths = new Set<number>();
  for (const list of lists) lengths.add((await json.cutMember(list)).length - 1);
  const isLoneCell = lists.length < members.length && lengths.has(1);
  return lengths.size === 1 && !isLoneCell ? lists : [];
}

/** The column names that a member lists, as text or as objects with a name. */
function readNames(json: JsonText, member: Member): string[] | undefined {
  if (!NAMES_KEY.test(member.key) || json.text[member.start] !== '[') return undefined;
  const items = json.parse(member.start, member.end) as unknown[];
  const names = items.map((item) =>
    isPlainObject(item) ? (item.name ?? item.label ?? item.title ?? item.id) : item,
  );
  const areNames = names.length > 0 && names.every((name) => name !== undefined && name !== null);
  return areNames ? names.map((name) => [name].flat().join(' ')) : undefined;
}

/** The tables that are lists of rows among the members, each with the members that it uses. */
async function findRowLists(json: JsonText, members: Member[]): Promise<Map<Member, [Shape, Member[]]>> {
  const namesMember = members.find((member) => readNames(json, member));
  const index = members.find((member) => member.key === 'index' && json.text[member.start] === '[');
  const lists = new Map<Member, [Shape, Member[]]>();
  for (const member of members) {
    const itemStart = firstItemStart(json, member);
    if (!itemStart || !'[]{'.includes(itemStart)) continue;
    const cuts = await json.cutMember(member);
    if (namesMember && namesMember !== member && member !== index && itemStart !== '{') {
      const shape: Shape = { kind: 'rows', cuts, names: readNames(json, namesMember), index };
      lists.set(member, [shape, [member, namesMember, index].filter(isPresent)]);
    } else {
      lists.set(member, [{ kind: 'rows', cuts }, [member]]);
    }
  }
  for (const [member, [, used]] of lists) {
    for (const other of used.filter((part) => part !== member)) lists.delete(other);
  }
  return lists;
}

/** Every table in the object that is cut at `cuts`, at any depth. */
export async function findTables(json: JsonText, cuts: Cuts, path = '', depth = 0): Promise<FoundTable[]> {
  const members = firstMembers(json, cuts, MAX_WRAPPER_MEMBERS + 1);
  const ownName = path || WHOLE_OBJECT;
  const isMetadata = METADATA_PATH.test(path);
  const othersThan = (used: Member[]): string[] =>
    members.filter((member) => !used.includes(member)).map(({ key }) => joinPath(path, key));

  const orientations =
    depth === 0 && isSeries(json, members) ? ['keyedRows' as const] : await findOrientations(json, members);
  if (orientations.length > 0) {
    return orientations.map((kind) => ({
      name:
        orientations.length > 1
          ? `${ownName}, each entry a ${kind === 'columns' ? 'column' : 'row'}`
          : ownName,
      shape: kind === 'columns' ? { kind, columns: members } : { kind, cuts },
      isMinor: isMetadata,
      leftOut: [],
    }));
  }

  const rowLists = await findRowLists(json, members);
  const tables: FoundTable[] = [];
  for (const [member, [shape, used]] of rowLists) {
    const name = joinPath(path, member.key);
    const isMinor = firstItemStart(json, member) === ']' || METADATA_PATH.test(name);
    tables.push({ name, shape, isMinor, leftOut: othersThan(used) });
  }
  const columns = tables.every(({ isMinor }) => isMinor) ? await findColumnLists(json, members) : [];
  if (columns.length > 0 && !columns.some(({ key }) => rowLists.size > 0 && NAMES_KEY.test(key))) {
    // One list inside a record is a field of that record.
    const isTable = columns.length > 1 || depth === 0;
    if (isTable)
      tables.push({
        name: ownName,
        shape: { kind: 'columns', columns },
        isMinor: isMetadata,
        leftOut: othersThan(columns),
      });
  }
  const objects = depth < MAX_DEPTH ? members.filter(({ start }) => json.text[start] === '{') : [];
  for (const member of objects.slice(0, MAX_SEARCHED_OBJECTS)) {
    const nested = await findTables(
      json,
      await json.cutMember(member),
      joinPath(path, member.key),
      depth + 1,
    );
    tables.push(
      ...nested.map((table) => ({ ...table, leftOut: [...othersThan([member]), ...table.leftOut] })),
    );
  }
  return tables;
}
