import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { App } from './App.tsx';
import { callServerEntries } from './server-entries.ts';

const html = renderToString(
  <StrictMode>
    <App />
  </StrictMode>,
);
console.log(JSON.stringify({ html, results: await callServerEntries() }));
