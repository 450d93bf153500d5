// When `revert-layer` leads WebKit to a logical shorthand that holds a variable, it drops the value, so the reset shield
// would take our lines away in Safari. It keeps longhands, so those shorthands are written out.
import postcss from 'postcss';

function toLonghands({ prop, value }) {
  const parts = postcss.list.space(value);
  if (/^border-(block|inline)-(start|end)$/.test(prop) && parts.length === 3) {
    return ['width', 'style', 'color'].map((name, index) => ({
      prop: `${prop}-${name}`,
      value: parts[index],
    }));
  }
  if (/^(margin|padding)-(block|inline)$/.test(prop)) {
    return [
      { prop: `${prop}-start`, value: parts[0] },
      { prop: `${prop}-end`, value: parts.at(-1) },
    ];
  }
  return undefined;
}

/** Writes out each logical shorthand that holds a variable. A border must give its width, style and colour in that order. */
export function expandLogicalShorthands(css) {
  const sheet = postcss.parse(css);
  sheet.walkDecls((declaration) => {
    const longhands = declaration.value.includes('var(') && toLonghands(declaration);
    if (longhands) declaration.replaceWith(longhands.map((longhand) => declaration.clone(longhand)));
  });
  return sheet.toString();
}
