import { evaluate } from 'gridshell/expressions';
import { readTable } from 'gridshell/files';
import { createSqlHandler } from 'gridshell/sql';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { App } from './App.tsx';

export const html = renderToString(
  <StrictMode>
    <App />
  </StrictMode>,
);
export const entries = [evaluate, readTable, createSqlHandler];
