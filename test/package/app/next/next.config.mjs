import path from 'node:path';

// The pages import the examples from the folder above.
export default { turbopack: { root: path.dirname(import.meta.dirname) } };
