// A canvas has no text to read, so this notes what is drawn on it.
const drawn = new Map();
const { fillText } = CanvasRenderingContext2D.prototype;

CanvasRenderingContext2D.prototype.fillText = function noteText(text, x, y, ...rest) {
  const { d: scale, f: shift } = this.getTransform();
  drawn.set(text, (scale * y + shift) / devicePixelRatio);
  fillText.call(this, text, x, y, ...rest);
};

/** The vertical position of each text that has been drawn since `forgetDrawnTexts`. */
export const drawnTexts = () => drawn;

export const forgetDrawnTexts = () => drawn.clear();
