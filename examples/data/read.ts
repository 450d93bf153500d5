import { readTable } from 'gridshell/files';

/** Fetches a data file and reads it, numbering its rows under `id` unless it has that column. */
export async function read(url: string, name: string): Promise<Record<string, any>[]> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${name} did not load: ${response.status} ${response.statusText}`);
  const rows: Record<string, any>[] = name.endsWith('.json')
    ? await response.json()
    : (await readTable(await response.blob(), { name })).rows;
  return rows.map((row, index) => ({ id: index + 1, ...row }));
}
