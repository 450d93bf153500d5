import { expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { ENTRIES } from '../../scripts/entries.mjs';
import tsconfig from '../../tsconfig.json' with { type: 'json' };

test.each(Object.entries(ENTRIES))(
  '%s is exported in both formats, and known to the compiler',
  (name, file) => {
    const built = file.replace(/\.ts$/, '.js');
    expect(manifest.exports[name.replace('gridshell', '.')]).toMatchObject({
      require: { default: `./dist/cjs/${built}` },
      default: { default: `./dist/${built}` },
    });
    expect(tsconfig.compilerOptions.paths[name]).toEqual([`./${file}`]);
  },
);
