export { AmbiguousFileError, FileError, type FileChoice, type FileErrorCode } from './common/errors.ts';
export { FILE_LIMITS } from './common/limits.ts';
export { readTable } from './read/read-table.ts';
export { FILE_ENCODINGS } from './read/text/encodings.ts';
export type {
  ColumnFormat,
  DateOrder,
  DecimalMark,
  Detected,
  FileRow,
  ReadFormat,
  ReadOptions,
  Table,
  TableColumn,
  TableWarning,
} from './read/core/types.ts';
export type {
  ExportColumn,
  ExportRow,
  ExportStyle,
  ExportTable,
  MarkedRow,
  WriteFormat,
  WriteOptions,
} from './write/types.ts';
export { writeTable } from './write/write-table.ts';
