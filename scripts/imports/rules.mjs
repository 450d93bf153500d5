// The rules for imports and file names. Each returns a message for every place that breaks it.
import path from 'node:path';
import { findCircle } from './graph.mjs';
import { LAYERS } from './layers.mjs';

export const layerOf = (file) => LAYERS.find(({ folder }) => file.startsWith(`${folder}/`));

/** The folder of the feature that holds a file, if one does. */
const featureOf = (file) => /^(.+\/features\/[^/]+)\//.exec(file)?.[1];

/** A layer imports only the entry points that it lists, and none of the packages that it bans. */
export function checkLayers(imports) {
  return imports.flatMap(({ from, to, package: name }) => {
    const layer = layerOf(from);
    if (name)
      return layer.bans.includes(name) ? [`${from} imports ${name}, which ${layer.folder} may not use.`] : [];
    if (layerOf(to) === layer || layer.uses.includes(to)) return [];
    const allowed = layer.uses.join(', ') || 'no other layer';
    return [`${from} imports ${to}, but ${layer.folder} may import ${allowed}.`];
  });
}

/** A core names no feature, `ui` names no core, and a feature is imported through its index. */
export function checkFeatures(imports) {
  return imports.flatMap(({ from, to }) => {
    if (!to) return [];
    if (from.includes('/ui/') && to.includes('/core/'))
      return [`${from} imports ${to}, but ui/ names no core.`];
    const feature = featureOf(to);
    if (!feature || feature === featureOf(from)) return [];
    if (/\/(core|ui)\//.test(from)) return [`${from} imports ${to}, but core/ and ui/ name no feature.`];
    const isIndex = to === `${feature}/index.ts` || to === `${feature}/index.tsx`;
    return isIndex ? [] : [`${from} imports ${to}, past the feature's index.`];
  });
}

/** No folder imports itself by way of others. A folder and one inside it count as two. */
export function checkFolderCircles(imports) {
  const links = new Map();
  const examples = new Map();
  for (const { from, to } of imports.filter((entry) => entry.to)) {
    const fromFolder = path.posix.dirname(from);
    const toFolder = path.posix.dirname(to);
    if (fromFolder === toFolder) continue;
    links.set(fromFolder, (links.get(fromFolder) ?? new Set()).add(toFolder));
    examples.set(`${fromFolder} ${toFolder}`, `${from} -> ${to}`);
  }
  const reported = new Set();
  return [...links.keys()].flatMap((folder) => {
    const circle = reported.has(folder) ? undefined : findCircle(links, folder);
    if (!circle) return [];
    for (const member of circle) reported.add(member);
    const steps = circle.slice(1).map((next, index) => examples.get(`${circle[index]} ${next}`));
    return [`${folder} is in a circle of folders:\n    ${steps.join('\n    ')}`];
  });
}

/**
 * macOS and Windows ignore case in names, and a build drops the extension of a script. So `Conditions.tsx` and
 * `conditions.ts` would be one file there.
 */
export function checkNameClashes(files) {
  const folders = files.flatMap((file) =>
    [...file.matchAll(/\//g)].map(({ index }) => file.slice(0, index + 1)),
  );
  const byBuiltName = new Map();
  return [...new Set([...folders, ...files])].flatMap((name) => {
    const builtName = name.toLowerCase().replace(/\.[jt]sx?$/, '.js');
    const other = byBuiltName.get(builtName);
    byBuiltName.set(builtName, name);
    return other ? [`${other} and ${name} are one name on macOS and Windows, or after a build.`] : [];
  });
}
