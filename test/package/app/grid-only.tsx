export { DataSource, InfiniteTable } from 'gridshell';
