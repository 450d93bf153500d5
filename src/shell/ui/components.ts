// Nothing here may reach the shell's context: an app with only the grid imports this object too.
import { CheckBox, NumberFilterEditor, StringFilterEditor } from '../../grid/index.ts';
import { Button } from './Button.tsx';
import { Checkbox } from './choices.tsx';
import { Icon } from './Icon.tsx';
import { Layout } from './Layout.tsx';
import { Select } from './Select.tsx';
import { Tabs } from './Tabs.tsx';

/** Controls in the shell's look, for the host's own widgets and pages. `CheckBox` and the filter editors are the grid's. */
export const components = {
  Button,
  Select,
  Checkbox,
  Tabs,
  Layout,
  Icon,
  CheckBox,
  StringFilterEditor,
  NumberFilterEditor,
};
