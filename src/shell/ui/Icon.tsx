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

export type IconName = keyof typeof ICONS;

/** A decorative icon in the colour of the text. An unknown name renders nothing. */
export function Icon({
  name,
  size = 16,
  ...rest
}: { name: IconName; size?: number | string } & SVGAttributes<SVGSVGElement>): ReactNode {
  const Glyph = Object.hasOwn(ICONS, name) ? ICONS[name] : undefined;
  return (
    Glyph && <Glyph aria-hidden size={size} {...rest} style={{ width: size, height: size, ...rest.style }} />
  );
}
