import 'gridshell/index.css';
import './workbench.css';
import { StrictMode, Suspense, useState, useSyncExternalStore, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { SECTIONS } from './pages.ts';
import { Source } from './Source.tsx';

const PAGES = Object.values(SECTIONS).flat();

function onNavigation(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

/** A link to a shared view has parameters after the page's name. */
function readPageName(): string {
  return location.hash.slice(1).split('?')[0];
}

function Workbench(): ReactNode {
  const name = useSyncExternalStore(onNavigation, readPageName);
  const [showsSource, setShowsSource] = useState(false);
  const current = PAGES.find((page) => page.name === name) ?? PAGES[0];
  return (
    <>
      <nav aria-label="Examples">
        <h1>gridshell</h1>
        {Object.entries(SECTIONS).map(([section, pages]) => (
          <section key={section}>
            <h2>{section}</h2>
            {pages.map((page) => (
              <a key={page.name} href={`#${page.name}`} aria-current={page === current ? 'page' : undefined}>
                {page.title}
              </a>
            ))}
          </section>
        ))}
      </nav>
      <main>
        <Suspense>
          <current.View />
        </Suspense>
      </main>
      <Suspense>{showsSource && <Source key={current.name} page={current} />}</Suspense>
      <footer>
        <span>{current.about}</span>
        <code>{current.file}</code>
        <button type="button" aria-expanded={showsSource} onClick={() => setShowsSource(!showsSource)}>
          {showsSource ? 'Hide source' : 'Show source'}
        </button>
      </footer>
    </>
  );
}

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <Workbench />
  </StrictMode>,
);
