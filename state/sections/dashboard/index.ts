export { DEFAULT_DASHBOARD } from './defaults.ts';
export { dashboardSection } from './slice.ts';
export * from './types.ts';
