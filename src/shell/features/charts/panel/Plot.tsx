import { useEffect, useImperativeHandle, useRef, useState, type ReactNode, type Ref } from 'react';
import { errorText } from '../../../../../expressions/values/index.ts';
import { getWindow } from '../../../../base/index.ts';
import { useI18n } from '../../../core/hooks.ts';
import { useOnCommit } from '../../../core/react.ts';
import { Notice, useUi } from '../../../ui/index.ts';
import type { Slice } from '../data/model.ts';
import { toImage } from './image.ts';
import { readPalette, SWATCH_COLORS } from './palette.ts';
import type { Picture, Target } from './picture.ts';
import { Tooltip } from './Tooltip.tsx';
import type { ChartResult } from './use-chart.ts';

export interface PlotHandle {
  /** Resolves to the picture as a PNG, with its title and notes. It is undefined until the picture has been drawn. */
  toImage?: () => Promise<Blob>;
}

interface PlotProps {
  result: ChartResult;
  /** The picture's text alternative. */
  summary: string;
  onPick: (slices: Slice[]) => void;
  handle: Ref<PlotHandle>;
}

interface Size {
  width: number;
  height: number;
}

/** It is undefined while the element has no room, and where there is no layout, as in jsdom. */
function useSize(element: HTMLElement | null): Size | undefined {
  const [size, setSize] = useState<Size>();
  useEffect(() => {
    const Observer = element && getWindow(element).ResizeObserver;
    if (!Observer) return undefined;
    const observer = new Observer(() => {
      const { clientWidth: width, clientHeight: height } = element;
      setSize(width > 0 && height > 0 ? { width, height } : undefined);
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, [element]);
  return size;
}

function slicesAt({ model }: ChartResult, { index, seriesIndex }: Target): Slice[] {
  const split = seriesIndex === undefined ? undefined : model.series[seriesIndex]?.split;
  const category = model.kind === 'figures' ? model.categories[index] : undefined;
  return [category, split].filter((slice) => slice !== undefined);
}

/** The picture of a chart, and its tooltip. */
export function Plot({ result, summary, onPick, handle }: PlotProps): ReactNode {
  const { locale } = useI18n();
  const { strings } = useUi();
  const [element, setElement] = useState<HTMLElement | null>(null);
  const [swatches, setSwatches] = useState<HTMLElement | null>(null);
  const [picture, setPicture] = useState<Picture>();
  const [failure, setFailure] = useState<string>();
  const [target, setTarget] = useState<Target>();
  const [themeRevision, setThemeRevision] = useState(0);
  const size = useSize(element);
  const hasRoom = size !== undefined;

  const onClick = useRef<(clicked: Target) => void>(undefined);
  useOnCommit(() => {
    onClick.current = (clicked) => {
      setTarget(undefined);
      onPick(slicesAt(result, clicked));
    };
  });

  useEffect(() => {
    if (!element || !hasRoom) return undefined;
    let isWanted = true;
    let created: Picture | undefined;
    async function create(host: HTMLElement): Promise<void> {
      const { Picture } = await import('./picture.ts');
      if (!isWanted) return;
      created = new Picture(host, { onHover: setTarget, onClick: (clicked) => onClick.current?.(clicked) });
      setPicture(created);
    }
    create(element).catch((error) => setFailure(errorText(error)));
    return () => {
      isWanted = false;
      created?.dispose();
      setPicture(undefined);
    };
  }, [element, hasRoom]);

  useEffect(() => {
    if (size && swatches) picture?.draw(result, { ...size, palette: readPalette(swatches), locale });
  }, [picture, result, size, swatches, locale, themeRevision]);

  useImperativeHandle(handle, () => {
    if (!picture || !swatches) return {};
    return { toImage: () => toImage(picture, result, readPalette(swatches)) };
  }, [picture, result, swatches]);

  if (failure) return <Notice type="error">{strings.partNotLoaded(failure)}</Notice>;
  return (
    // A click leaves the focus in the shell, so that Ctrl+Z reaches it.
    <div tabIndex={-1} className="gs-chart-plot">
      <div ref={setElement} role="img" aria-label={summary} className="gs-chart-picture" />
      {/* The swatches have a transition, which reports a change of theme whoever makes it. */}
      <div
        ref={setSwatches}
        className="gs-chart-swatches"
        onTransitionEnd={() => setThemeRevision(themeRevision + 1)}
      >
        {SWATCH_COLORS.map((color) => (
          <i key={color} style={{ color }} />
        ))}
      </div>
      {target && size && <Tooltip result={result} target={target} room={size} />}
    </div>
  );
}
