import type { ReactNode } from 'react';

const PATHS = {
  chevron: 'M6 4l4 4-4 4',
  arrow: 'M8 13V3M4 7l4-4 4 4',
  filter: 'M2.5 3.5h11L9.5 8.5v4l-3-1.5V8.5z',
  menu: 'M8 3.5v.01M8 8v.01M8 12.5v.01',
  check: 'M3.5 8.5l3 3 6-7',
  close: 'M4 4l8 8M12 4l-8 8',
};

export function Icon({ name }: { name: keyof typeof PATHS }): ReactNode {
  return (
    <svg className={`gs-glyph gs-glyph-${name}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
