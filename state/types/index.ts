export * from './columns.ts';
export * from './dashboard.ts';
export * from './filters.ts';
export * from './rules.ts';
export * from './state.ts';
export * from './views.ts';
