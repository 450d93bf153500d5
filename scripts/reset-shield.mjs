// Our rules are in a cascade layer, so that any rule of a host's wins over them. So would a host's CSS reset. The shield
// is a rule that outranks a reset's selectors (`*`, `button`, `ol ul`) and no class, and whose only effect is
// `revert-layer`: on our elements it sets the reset aside, and the layers beneath decide.
import postcss from 'postcss';

/** What resets set on every element. Rows and cells get only these, since each costs time when styles are computed. */
const BOX_PROPERTIES = ['box-sizing', 'margin', 'padding', 'border'];

/** What resets set on controls, headings, lists, tables and images. */
const ELEMENT_PROPERTIES = [
  ...BOX_PROPERTIES,
  'display',
  'height',
  'max-width',
  'border-radius',
  'border-collapse',
  'color',
  'background',
  'opacity',
  'font',
  'letter-spacing',
  'text-align',
  'text-decoration',
  'text-transform',
  'vertical-align',
  'list-style',
  'cursor',
  'resize',
];

/** A rule for a state adds nothing: its elements are shielded through the rule for their plain look. */
const STATE = /::|:(hover|focus|checked|disabled|has|dir)/;
const LAYOUT = /^(flex|grid|align|justify|position|top|inset|z-index|row-gap|gap|order|scale|rotate)/;
const PSEUDO_ELEMENT = /::(before|after|placeholder)$/;

/**
 * A selector for the elements that another one styles, with no specificity. If one of our classes names them, it is that
 * class alone. Each compound gets a `:where` of its own, which lets a browser skip the selector as fast as a plain one.
 */
function getTarget(selector) {
  const parts = postcss.list.space(selector.replace(PSEUDO_ELEMENT, ''));
  const ownClass = /^[\w-]*(\.gs-[\w-]+)/.exec(parts.at(-1))?.[1];
  if (ownClass) return `:where(${ownClass})`;
  return parts.map((part) => (/^[>+~]$/.test(part) ? part : `:where(${part})`)).join(' ');
}

function formatRule(selectors, properties) {
  const declarations = properties.map((property) => `  ${property}: revert-layer;\n`);
  return `${[...selectors].join(',\n')} {\n${declarations.join('')}}\n`;
}

/** The shield for every element that a style sheet gives more than variables. */
export function createResetShield(css) {
  const boxes = new Set();
  const elements = new Set();
  postcss.parse(css).walkRules(/\.gs-/, (rule) => {
    const properties = rule.nodes.filter((node) => node.type === 'decl').map((node) => node.prop);
    if (rule.parent.type === 'rule' || properties.every((name) => name.startsWith('--'))) return;
    const hasBox = properties.some((name) => /^(box-sizing|margin|padding|border)/.test(name));
    for (const selector of rule.selectors) {
      const target = getTarget(selector);
      const pseudoElement = PSEUDO_ELEMENT.exec(selector)?.[0] ?? '';
      // A rule that only places a box's children adds nothing, and would be tried on every element.
      const isLayoutOnly = /\s/.test(target) && properties.every((name) => LAYOUT.test(name));
      if (isLayoutOnly || STATE.test(target)) continue;
      // Each `:not` of a tag counts as one tag. No element has the tag `gs`.
      if (hasBox) boxes.add(`${target}:not(gs)${pseudoElement}`);
      const isPlainBox = /\((div|span)\)$/.test(target) || /before|after/.test(pseudoElement);
      if (!isPlainBox) elements.add(`${target}:not(div):not(span):not(gs)${pseudoElement}`);
    }
  });
  return formatRule(boxes, BOX_PROPERTIES) + formatRule(elements, ELEMENT_PROPERTIES);
}
