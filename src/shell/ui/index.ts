// The controls that every part of the shell may use. `Dialog.tsx` and `ReorderList.tsx` are left out, because each
// brings a library: code that loads on demand imports those files directly.
export { Boundary } from './Boundary.tsx';
export { Button, IconButton, type ButtonProps } from './Button.tsx';
export { Checkbox, Segmented, Switch } from './choices.tsx';
export { classNames } from '../../base/index.ts';
export { components } from './components.ts';
export {
  getModeClass,
  NestedDialogContext,
  UiProvider,
  useBeforePaint,
  useThemeClass,
  useUi,
  type ThemeMode,
  type UiStrings,
} from './context.tsx';
export { EmptyState } from './EmptyState.tsx';
export { useFieldControl } from './field-control.ts';
export { Field, Group } from './Field.tsx';
export { NumberInput } from './NumberInput.tsx';
export { TextInput } from './TextInput.tsx';
export { Notice, type Tone } from './Notice.tsx';
export { onDemand } from './on-demand.tsx';
export { Menu, MenuButton, Popover, PopoverButton } from './popups.tsx';
export { runAction } from './run-action.ts';
export { Select, type Option } from './Select.tsx';
export { Tabs } from './Tabs.tsx';
export { Toasts, type Toast } from './Toasts.tsx';
