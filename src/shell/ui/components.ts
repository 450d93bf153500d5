// Nothing here may reach the shell's context: an app with only the grid imports this object too.
import { CheckBox, NumberFilterEditor, StringFilterEditor } from '../../grid/index.ts';
import { Button } from './Button.tsx';
import { Checkbox } from './choices.tsx';
import { Icon } from './Icon.tsx';
import { Layout } from './Layout.tsx';
import { Select } from './Select.tsx';
import { Tabs } from './Tabs.tsx';

/**
 * Controls in the shell's look, for the host's own widgets and pages.
 *
 * All but `Icon` take `m` and `p` for margin and padding, alone or with `t`, `b`, `l`, `r`, `x` or `y`. The steps
 * 1 to 7 are 2, 4, 8, 12, 16, 24 and 32 pixels, and may be negative.
 */
export const components = {
  /** A button, with text, an icon or both. */
  Button,
  /** A choice of one value from a list. */
  Select,
  /** A checkbox with a label. */
  Checkbox,
  /** Tabs, with their `List`, `Trigger` and `Content`. */
  Tabs,
  /** A box with spacing and flex properties. */
  Layout,
  /** An icon, by name. */
  Icon,
  /** The checkbox with which the grid selects rows. */
  CheckBox,
  /** The grid's filter box for text. */
  StringFilterEditor,
  /** The grid's filter box for numbers. */
  NumberFilterEditor,
};
