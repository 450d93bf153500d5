import { describe } from 'vitest';
import { describeEngine } from '../suites/index.ts';
import { openDuckDb } from '../support/duckdb.ts';

const engine = await openDuckDb();

describe('DuckDB', () => describeEngine(engine, { views: 80 }));
