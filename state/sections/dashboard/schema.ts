import { valueAt } from '../../data/index.ts';
import { choice, is, list, object, record, type Shape } from '../../schema/index.ts';

const widgetFields = { id: is.id, type: is.text, align: is.oneOf('start', 'center', 'end') };
const plainWidget = object(widgetFields, { required: ['id', 'type'] });
const widgets = list(choice((widget) => WIDGETS_BY_TYPE.get(valueAt(widget, 'type')) ?? plainWidget));

function widgetWith(value: Shape, required: string[]): Shape {
  return object({ ...widgetFields, value }, { required });
}

const button = is.fields({}, { label: is.node, icon: is.node, onClick: is.callback });
const tab = object({ name: is.text, widgets }, { required: ['name', 'widgets'] });
const tabs = object({ openTabName: is.text, tabs: list(tab) }, { required: ['tabs'] });

const WIDGETS_BY_TYPE: Map<unknown, Shape> = new Map([
  ['info', widgetWith(is.node, ['id'])],
  ['custom-content', widgetWith(is.node, ['id'])],
  ['custom', widgetWith(is.text, ['id', 'value'])],
  ['button', widgetWith(button, ['id', 'value'])],
  ['tabs', widgetWith(tabs, ['id', 'value'])],
]);

const bar = object(
  { widgets, size: object({ bar: is.amount, drawer: is.amount }), disableResize: is.flag },
  { required: ['widgets'] },
);

export const dashboardShape = object({
  top: bar,
  bottom: bar,
  left: bar,
  right: bar,
  customWidgets: record(is.component),
});
