// Makes a workbook look as the grid does: formats, colours, fonts, widths, pins and closed groups.
import { toNumber } from '../../../../expressions/values/index.ts';
import { parsePivotResultId, type CellFormat, type ResolvedColumn } from '../../../../state/index.ts';
import { memoizeByKey } from '../../../base/index.ts';
import type { ExportStyle } from '../../../files/index.ts';
import { GroupRowsState } from '../../../grid/index.ts';
import { columnFormatOf, figureOf, kindOfCell } from '../../core/formats/index.ts';
import type { ShellColumn } from '../../core/services/grid-types.ts';
import { hasSingleGroupColumn } from '../../core/view-grid/query.ts';
import type { Snapshot } from '../remote/index.ts';
import { compileCondition, type LiveRule, type TestedCell } from '../rules/index.ts';
import { createLookFinder, excelCodeOf, type CellLook, type LookFinder } from '../styled-cells/index.ts';
import { createColorReader } from './colors.ts';
import { toExcelStyle } from './excel-style.ts';
import { isExportable, type Sheet, type SheetColumn, type SheetLine } from './sheet-column.ts';
import type { SheetServices } from './sheet.ts';
import type { ExportOptions } from './types.ts';

const HEADER_STYLE: ExportStyle = { background: '#f1f3f5', borderColor: '#d0d5db', wrap: true };
const FIGURE_HEADER_STYLE: ExportStyle = { ...HEADER_STYLE, align: 'right' };
const NO_LOOK: CellLook = { style: {} };

type Painter = (line: SheetLine, value: unknown) => ExportStyle | undefined;

interface Context {
  snapshot: Snapshot;
  findLooks: (source: ShellColumn, gridColumn: TestedCell['column']) => Promise<LookFinder | undefined>;
  styleOf: (look: CellLook) => ExportStyle;
}

/** The rules that can run. One whose condition reads a column that is not exportable would give its values away. */
function liveRulesOf({ rules, columns, view, props }: Snapshot): LiveRule<'styledCell'>[] {
  const isHidden = (id: string): boolean =>
    id in view.columnsById && !isExportable(view, view.columnsById[id]);
  return rules.styledCell.flatMap((rule) => {
    const { test, problem } = compileCondition(columns, 'styledCell', rule);
    const isUnusable = problem || (props.lazyLoad && test?.dependsOnRows) || test?.columns.some(isHidden);
    return isUnusable ? [] : { ...rule, test };
  });
}

function toTestedCell(line: SheetLine, rawValue: unknown, column: TestedCell['column']): TestedCell {
  if (!line.keys)
    return {
      isGroupRow: false,
      data: line.data,
      rawValue,
      column,
      rowInfo: line.totals && { totals: line.totals },
    };
  const { keys, totals } = line;
  const rowInfo = { groupKeys: keys, resultOf: totals.resultOf.bind(totals) };
  return { isGroupRow: true, rawValue, column, rowInfo };
}

const isCompact = (format: CellFormat | undefined): boolean =>
  format?.cellFormatType === 'number' && format.style === 'compact';

/** Returns a function that adds a format's code to a style. A compact number has a code for each order of magnitude. */
function createFormatAdder(
  locale?: string,
): (style: ExportStyle, format: CellFormat, value: unknown) => ExportStyle {
  const stylesOf = memoizeByKey((_style: ExportStyle) =>
    memoizeByKey((_format: CellFormat) => new Map<number, ExportStyle>()),
  );
  return (style, format, value) => {
    const power = isCompact(format) ? Math.max(0, Math.floor(Math.log10(Math.abs(toNumber(value))))) || 0 : 0;
    const styles = stylesOf(style)(format);
    const formatted = styles.get(power) ?? { ...style, format: excelCodeOf(format, locale, 10 ** power) };
    styles.set(power, formatted);
    return formatted;
  };
}

async function dataPainter(
  context: Context,
  source: ResolvedColumn,
  id: string,
): Promise<Painter | undefined> {
  const { snapshot, styleOf } = context;
  const gridColumn = { id, pivotGroupKeys: parsePivotResultId(id)?.keys };
  const findLook = await context.findLooks(source, gridColumn);
  const formatIn = (kind: 'data' | 'group' | 'aggregate') => columnFormatOf(snapshot.rules, source, kind);
  const formats = { data: formatIn('data'), group: formatIn('group'), aggregate: formatIn('aggregate') };
  const hasOneCode = formats.data === formats.aggregate && !isCompact(formats.data);
  if (!findLook && hasOneCode) return undefined;
  const addFormat = createFormatAdder(snapshot.i18n.locale);
  return (line, value) => {
    const isEmptyInGroup = line.keys && !source.aggregation && value === null;
    const cell = toTestedCell(line, isEmptyInGroup ? undefined : value, gridColumn);
    const look = findLook?.(cell);
    const format = look?.format ?? (hasOneCode ? undefined : formats[kindOfCell(source, cell)]);
    if (!format) return look && styleOf(look);
    return addFormat(styleOf(look ?? NO_LOOK), format, value);
  };
}

/** A group's label has the look of the column that it groups by, under that of the group column, and is indented. */
async function groupPainter(context: Context, source: ShellColumn, id: string): Promise<Painter> {
  const { view } = context.snapshot;
  const gridColumn = { id };
  const findOwn = await context.findLooks(source, gridColumn);
  const levels = await Promise.all(
    view.groupBy.map((level) => context.findLooks(view.columnsById[level], gridColumn)),
  );
  const isIndented = hasSingleGroupColumn(view);
  const addFormat = createFormatAdder(context.snapshot.i18n.locale);
  const formats = view.groupBy.map((level) =>
    columnFormatOf(context.snapshot.rules, view.columnsById[level], 'group'),
  );
  const stylesOf = memoizeByKey((level: CellLook) =>
    memoizeByKey((own: CellLook) => {
      const style = context.styleOf({ style: { ...level.style, ...own.style } });
      return view.groupBy.map((_, depth): ExportStyle => ({
        ...style,
        align: style.align ?? 'left',
        indent: isIndented ? depth : 0,
      }));
    }),
  );
  return (line, value) => {
    const depth = line.keys && value !== null ? line.keys.length - 1 : -1;
    const cell = toTestedCell(line, line.keys?.[depth], gridColumn);
    const level = levels[depth]?.(cell);
    const own = findOwn?.(cell);
    if (depth < 0) return own && context.styleOf(own);
    const style = stylesOf(level ?? NO_LOOK)(own ?? NO_LOOK)[depth];
    const format = formats[depth];
    return format && isCompact(format) ? addFormat(style, format, value) : style;
  };
}

/** Gives the columns the widths and pins that they have in the grid. With no grid, those of the view's columns serve. */
function withLayout({ gridRef, columnModel }: SheetServices, column: SheetColumn): SheetColumn {
  const source = columnModel.find(column.id);
  const shown = gridRef
    .get()
    ?.getVisibleColumns()
    .find(({ id }) => id === column.id);
  // Excel sets dates to the right, as it does numbers.
  const isFigure =
    source?.kind === 'data' &&
    (column.dataType === 'number' || column.dataType === 'date' || figureOf(source, 'aggregate') !== 'value');
  return {
    ...column,
    width: shown?.computedWidth ?? source?.width,
    frozen: (shown?.computedPinned ?? source?.pinned) === 'start',
    headerStyle: isFigure ? FIGURE_HEADER_STYLE : HEADER_STYLE,
  };
}

/** The lines must be tested in order, since a node's path is made of the lines before it. */
function closedNodeTestOf({ dataSource }: SheetServices): SheetLooks['isClosed'] {
  const path: unknown[] = [];
  return (line) => {
    if (line.keys || !line.isParent) return false;
    path.length = line.depth;
    path.push(dataSource.keyOf(line.data));
    return !dataSource.api.treeApi.isNodeExpanded([...path]);
  };
}

/** Returns undefined where no group can be closed. A pivot's innermost groups have nothing to open. */
function closedTestOf(services: SheetServices, { view }: Snapshot): SheetLooks['isClosed'] {
  if (view.isTree) return closedNodeTestOf(services);
  const given = services.dataSource.props.groupRowsState;
  const deepest = view.groupBy.length - (view.pivot ? 1 : 0);
  if (!given || deepest <= 0) return undefined;
  const groups = new GroupRowsState<unknown>(given);
  return ({ keys }) => !!keys?.length && keys.length <= deepest && groups.isGroupRowCollapsed([...keys]);
}

export interface SheetLooks {
  columns: SheetColumn[];
  /** Undefined if every cell looks as its column does. */
  stylesOf?: (line: SheetLine, values: readonly unknown[]) => (ExportStyle | undefined)[];
  isClosed?: (line: SheetLine) => boolean;
}

/** An export of all the data is not of a view, and so takes only the formats. */
export async function findSheetLooks(
  services: SheetServices,
  snapshot: Snapshot,
  { columns }: Sheet,
  { scope = 'view', signal = new AbortController().signal }: ExportOptions,
): Promise<SheetLooks> {
  const { view } = snapshot;
  const rules = scope === 'all' ? [] : liveRulesOf(snapshot);
  let readColor: ReturnType<typeof createColorReader> | undefined;
  const context: Context = {
    snapshot,
    findLooks: (source, gridColumn) =>
      createLookFinder(services, rules, { view, columns: snapshot.columns, source, gridColumn }, signal),
    styleOf: memoizeByKey((look: CellLook) => {
      readColor ??= createColorReader(services.gridRef.get()?.scrollContainer ?? document.body);
      return toExcelStyle(look, readColor);
    }),
  };
  const painters: (Painter | undefined)[] = [];
  for (const { id } of columns) {
    const source = scope === 'all' ? view.columnsById[id] : services.columnModel.find(id);
    if (source?.kind === 'data') painters.push(await dataPainter(context, source, id));
    else painters.push(source && (await groupPainter(context, source, id)));
  }

  function paint(line: SheetLine, value: unknown, index: number): ExportStyle | undefined {
    try {
      return line.only?.[index] === false ? undefined : painters[index]?.(line, value);
    } catch {
      // A host's function threw in a condition. The cell keeps its value, with no colour.
      return undefined;
    }
  }

  return {
    columns: scope === 'all' ? columns : columns.map((column) => withLayout(services, column)),
    stylesOf: painters.some(Boolean)
      ? (line, values) => values.map((value, index) => paint(line, value, index))
      : undefined,
    isClosed: scope === 'view' ? closedTestOf(services, snapshot) : undefined,
  };
}
