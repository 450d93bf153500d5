import 'gridshell/index.css';
import './workbench.css';
import { StrictMode, Suspense, useSyncExternalStore, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { SECTIONS } from './pages.ts';

const PAGES = Object.values(SECTIONS).flat();

function onNavigation(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

function Workbench(): ReactNode {
  const name = useSyncExternalStore(onNavigation, () => location.hash.slice(1));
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
      <footer>
        <span>{current.about}</span>
        <code>{current.file}</code>
      </footer>
    </>
  );
}

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <Workbench />
  </StrictMode>,
);
