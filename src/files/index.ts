export { AmbiguousFileError, FileError, type FileChoice, type FileErrorCode } from './errors.ts';
export { FILE_LIMITS } from './limits.ts';
export { readTable } from './read/read-table.ts';
export type {
  DateOrder,
  DecimalMark,
  Detected,
  ReadFormat,
  ReadOptions,
  Table,
  TableColumn,
  TableWarning,
} from './read/types.ts';
export type {
  ExportColumn,
  ExportRow,
  ExportTable,
  MarkedRow,
  WriteFormat,
  WriteOptions,
} from './write/types.ts';
export { writeTable } from './write/write-table.ts';
