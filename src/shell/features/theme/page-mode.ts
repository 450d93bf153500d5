import { getWindow } from '../../../base/index.ts';
import { getModeClass, useBeforePaint, useUi, type ThemeMode } from '../../ui/index.ts';

const MODES: ThemeMode[] = ['light', 'dark'];

/** Where Tailwind, Bootstrap and most theme switchers name the page's mode. */
const THEME_ATTRIBUTES = ['class', 'data-theme', 'data-bs-theme', 'data-mode', 'data-color-scheme'];

/** The mode that the host has named on `<html>` or `<body>`, if any. */
function getHostMode(page: Document): ThemeMode | undefined {
  const names = [page.documentElement, page.body].flatMap((element) =>
    THEME_ATTRIBUTES.flatMap((attribute) => element.getAttribute(attribute)?.split(/\s+/) ?? []),
  );
  return MODES.find((mode) => names.includes(mode));
}

/** A computed colour's lightness from 0 to 1, roughly. It is undefined for one that is mostly transparent. */
function getLightness(color: string): number | undefined {
  const [first, second, third, alpha = 1] = color.match(/[\d.]+/g)?.map(Number) ?? [];
  if (third === undefined || alpha < 0.5) return undefined;
  if (color.startsWith('ok')) return first;
  if (color.startsWith('l')) return first / 100;
  const average = (first + second + third) / 3;
  return color.startsWith('rgb') ? average / 255 : average;
}

function isBodyUnreadable(page: Document): boolean {
  const { color, backgroundColor } = getWindow(page.body).getComputedStyle(page.body);
  const text = getLightness(color);
  const background = getLightness(backgroundColor);
  return text !== undefined && background !== undefined && Math.abs(text - background) < 0.3;
}

/**
 * Puts a mode's class on `<html>`, unless the host or another shell has put one there, and returns a function that takes
 * it off. A host may take its background from our variables and its text from a theme of its own. So the page gets the
 * mode that the host names, if it names one, and otherwise the shell's, unless that would make the body unreadable.
 */
function applyPageMode(page: Document, shellMode: ThemeMode): (() => void) | undefined {
  const { classList } = page.documentElement;
  if (MODES.some((mode) => classList.contains(getModeClass(mode)))) return undefined;

  const setMode = (chosen?: ThemeMode): void => {
    for (const mode of MODES) classList.toggle(getModeClass(mode), mode === chosen);
  };
  const update = (): void => {
    const preferred = getHostMode(page) ?? shellMode;
    setMode(preferred);
    if (!isBodyUnreadable(page)) return;
    setMode(preferred === 'dark' ? 'light' : 'dark');
    if (isBodyUnreadable(page)) setMode(preferred);
  };

  update();
  let hostMode = getHostMode(page);
  const observer = new MutationObserver(() => {
    if (getHostMode(page) === hostMode) return;
    hostMode = getHostMode(page);
    update();
  });
  observer.observe(page.documentElement, { attributeFilter: THEME_ATTRIBUTES });
  observer.observe(page.body, { attributeFilter: THEME_ATTRIBUTES });
  return () => {
    observer.disconnect();
    setMode(undefined);
  };
}

/** Hosts read the variables on `body`, so the page takes a mode too. */
export function PageMode(): null {
  const { mode, getElement } = useUi();
  useBeforePaint(() => applyPageMode(getElement()?.ownerDocument ?? document, mode), [mode, getElement]);
  return null;
}
