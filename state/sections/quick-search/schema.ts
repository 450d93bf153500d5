import { is, object } from '../../schema/index.ts';

export const quickSearchShape = object({
  searchText: is.text,
  filterRows: is.flag,
  quickSearchDebounceTime: is.amount,
  disableNavigation: is.flag,
  highlightTextStyle: is.style,
  highlightCellStyle: is.style,
  activeTextStyle: is.style,
  activeCellStyle: is.style,
});
