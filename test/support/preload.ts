// Test files share their modules. Vitest cuts off a module that is still loading when a file ends, and remembers the
// failure, so a dialog that one file opened last might never open in the next. All source is therefore loaded up front.
const loaders = import.meta.glob('../../src/{engine,grid,shell}/**/*.{ts,tsx}');

for (const load of Object.values(loaders)) await load();
