import { readFile } from 'node:fs/promises';

/**
 * In Node.js 20, an object that begins with a spread and then gains fields gets a hidden class of
 * its own, each time. Making it is 10 to 20 times slower, and so is all that reads it. Rules are
 * written in that style, so the build puts an empty spread first, which changes nothing else.
 */
export const FAST_SPREADS = {
  name: 'fast-spreads',
  setup(build) {
    build.onLoad({ filter: /\.ts$/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')).replace(/\{(?=\s+\.\.\.[\w(])/g, '{...void 0,'),
      loader: 'ts',
    }));
  },
};
