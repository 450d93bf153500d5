import { callServerEntries } from '../../../server-entries.ts';

export default async function Page() {
  return <output>{JSON.stringify(await callServerEntries())}</output>;
}
