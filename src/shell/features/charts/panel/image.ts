import type { Palette } from './palette.ts';
import type { Picture } from './picture.ts';
import type { ChartResult } from './use-chart.ts';

const PIXEL_RATIO = 2;
const MARGIN = 12;
const TITLE_HEIGHT = 36;
const NOTE_HEIGHT = 18;

/** Draws a chart as a PNG that can stand alone: on the theme's background, with its title and what it leaves out. */
export async function toImage(
  picture: Picture,
  { plan, model }: ChartResult,
  palette: Palette,
): Promise<Blob> {
  const plot = picture.copy(PIXEL_RATIO);
  const width = plot.width / PIXEL_RATIO;
  const height = plot.height / PIXEL_RATIO;
  const canvas = document.createElement('canvas');
  canvas.width = plot.width;
  canvas.height = (TITLE_HEIGHT + height + model.notes.length * NOTE_HEIGHT + MARGIN) * PIXEL_RATIO;
  const context = canvas.getContext('2d');
  if (!context) throw new Error('The browser gave no canvas to draw the image on.');

  context.fillStyle = palette.surface;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.scale(PIXEL_RATIO, PIXEL_RATIO);
  context.drawImage(plot, 0, TITLE_HEIGHT, width, height);
  context.fillStyle = palette.text;
  context.font = `600 14px ${palette.fontFamily}`;
  context.fillText(plan.title, MARGIN, TITLE_HEIGHT - MARGIN, width - 2 * MARGIN);
  context.fillStyle = palette.muted;
  context.font = `11px ${palette.fontFamily}`;
  for (const [index, note] of model.notes.entries()) {
    context.fillText(note, MARGIN, TITLE_HEIGHT + height + (index + 1) * NOTE_HEIGHT, width - 2 * MARGIN);
  }

  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error('The browser could not make the image.');
  return blob;
}
