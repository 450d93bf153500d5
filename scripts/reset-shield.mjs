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
const PSEUDO_ELEMENT = /::(before|after|placeholder)$/;

/** The last compound of a selector, without the arguments of its pseudo-classes. */
function getSubject(selector) {
  const withoutArguments = selector.replace(/\([^()]*\)|\[[^\]]*\]/g, '');
  return withoutArguments === selector ? selector.split(/[\s>+~]+/).at(-1) : getSubject(withoutArguments);
}

/** The elements that a selector styles, in any state if one of our classes names them. */
function getTarget(selector) {
  const pseudoElement = PSEUDO_ELEMENT.exec(selector)?.[0] ?? '';
  const base = selector.replace(PSEUDO_ELEMENT, '').replace(/\s+/g, ' ');
  return { element: /\.gs-[\w-]+/.exec(getSubject(base))?.[0] ?? base, pseudoElement };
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
      const { element, pseudoElement } = getTarget(selector);
      if (STATE.test(element)) continue;
      // `:where` counts for nothing, and each `:not` of a tag counts as one tag. No element has the tag `gs`.
      if (hasBox) boxes.add(`:where(${element}):not(gs)${pseudoElement}`);
      const isPlainBox = /\b(div|span)$/.test(element) || /before|after/.test(pseudoElement);
      if (!isPlainBox) {
        elements.add(`:where(${element}):not(div):not(span):not(gs)${pseudoElement}`);
      }
    }
  });
  return formatRule(boxes, BOX_PROPERTIES) + formatRule(elements, ELEMENT_PROPERTIES);
}
