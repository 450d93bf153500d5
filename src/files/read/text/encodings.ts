import type { FileChoice } from '../../common/errors.ts';

/** Common values of the option `encoding`, with their names, for a list that the user chooses from. */
export const FILE_ENCODINGS: readonly FileChoice[] = [
  { value: 'utf-8', label: 'Unicode (UTF-8)' },
  { value: 'windows-1252', label: 'Western European' },
  { value: 'windows-1250', label: 'Central European' },
  { value: 'iso-8859-2', label: 'Central European (ISO)' },
  { value: 'windows-1257', label: 'Baltic' },
  { value: 'windows-1251', label: 'Cyrillic' },
  { value: 'koi8-r', label: 'Cyrillic (KOI8)' },
  { value: 'ibm866', label: 'Cyrillic (DOS)' },
  { value: 'windows-1253', label: 'Greek' },
  { value: 'windows-1254', label: 'Turkish' },
  { value: 'windows-1255', label: 'Hebrew' },
  { value: 'windows-1256', label: 'Arabic' },
  { value: 'windows-874', label: 'Thai' },
  { value: 'gbk', label: 'Simplified Chinese' },
  { value: 'big5', label: 'Traditional Chinese' },
  { value: 'shift_jis', label: 'Japanese' },
  { value: 'euc-jp', label: 'Japanese (EUC)' },
  { value: 'euc-kr', label: 'Korean' },
  { value: 'macintosh', label: 'Western European (Mac)' },
];
