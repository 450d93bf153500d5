import {
  Bell,
  Check,
  ChevronDown,
  Copy,
  Download,
  Funnel,
  Info,
  Pencil,
  Plus,
  RefreshCw,
  Search,
  Settings,
  Trash2,
  TriangleAlert,
  Upload,
  X,
} from 'lucide-react';
import type { ReactNode, SVGAttributes } from 'react';

const ICONS = {
  add: Plus,
  alert: Bell,
  check: Check,
  'chevron-down': ChevronDown,
  close: X,
  copy: Copy,
  delete: Trash2,
  edit: Pencil,
  export: Download,
  filter: Funnel,
  import: Upload,
  info: Info,
  refresh: RefreshCw,
  search: Search,
  settings: Settings,
  warning: TriangleAlert,
};

/** The icons that `components.Icon` and `components.Button` know by name. */
export type IconName = keyof typeof ICONS;

/** The props of `components.Icon`. Those of an `<svg>` pass through. */
export interface IconProps extends SVGAttributes<SVGSVGElement> {
  /** An unknown name renders nothing. */
  name: IconName;
  /**
   * Its width and height, in pixels or as a CSS length.
   * @default 16
   */
  size?: number | string;
}

/** A decorative icon in the colour of the text. */
export function Icon({ name, size = 16, style, ...rest }: IconProps): ReactNode {
  if (!Object.hasOwn(ICONS, name)) return null;
  const Glyph = ICONS[name];
  return <Glyph aria-hidden size={size} {...rest} style={{ width: size, height: size, ...style }} />;
}
