import { ListTree, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import type { InfiniteTableMenuItem } from '../../../grid/index.ts';
import { useStrings } from '../../core/hooks.ts';
import { MenuButton } from '../../ui/popups.tsx';
import { listLevelItems } from '../menus/index.ts';
import { FieldDrags } from './FieldDrags.tsx';
import { FieldZone } from './FieldZone.tsx';
import { FIELDS_LAZY_STRINGS } from './lazy-strings.ts';
import { useZoneServices } from './use-zone-services.ts';

/** The view's group levels, outermost first. It takes fields and headers that are dropped on it. */
export function GroupStrip(): ReactNode {
  const words = useStrings(FIELDS_LAZY_STRINGS);
  const services = useZoneServices();
  const items = (): InfiniteTableMenuItem[] => listLevelItems(services, 'rows');
  return (
    <FieldDrags>
      <ListTree />
      <FieldZone zone="rows" label={words.groupLevels} hint={words.dropToGroup}>
        <MenuButton size="small" icon={<Plus />} label={words.addLevel} items={items} />
      </FieldZone>
    </FieldDrags>
  );
}
