import type { ReactNode } from 'react';
import Blotter from '../shell/blotter.tsx';

const USES = [
  {
    page: 'orders',
    title: 'Run a back office',
    text: 'Forms, checks and permissions, with edits saved to a server.',
  },
  {
    page: 'birdstrikes',
    title: 'Answer questions',
    text: 'Group, pivot, calculate and chart, and keep it as a view.',
  },
  { page: 'remote', title: 'Query a database', text: 'The same screen over three million rows, run as SQL.' },
  {
    page: 'open-file',
    title: 'Open your own file',
    text: 'Drop a CSV, Excel or Parquet file. It stays in the browser.',
  },
];

export default function Overview(): ReactNode {
  return (
    <>
      <header className="overview">
        <h2>A React data grid that your users arrange for themselves</h2>
        <p>
          You supply rows and default columns, and gridshell supplies the rest of the screen. Try the live
          blotter below: sort it, filter it or add a calculated column, then reload. It comes back as you left
          it.
        </p>
        <ul>
          {USES.map(({ page, title, text }) => (
            <li key={page}>
              <a href={`#${page}`}>
                <strong>{title}</strong> {text}
              </a>
            </li>
          ))}
        </ul>
      </header>
      <Blotter />
    </>
  );
}
