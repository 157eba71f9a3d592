import { isCheckout, PACKED_BUILD } from './project.mjs';

const OLDEST_NODE = [20, 19];

/**
 * Installs what is missing and, unless told otherwise, bundles what has changed and returns the
 * file to run. Writes to standard error only, and ends the process if it cannot succeed.
 */
export async function prepare({ installOnly = false } = {}) {
  try {
    requireRecentNode();
    if (!isCheckout) return `${PACKED_BUILD}/holdfast.js`;
    // Imported late, since an old Node.js cannot parse them.
    const { install } = await import('./install.mjs');
    const { bundle } = await import('./bundle.mjs');
    await install();
    return installOnly ? undefined : await bundle();
  } catch (error) {
    process.stderr.write(`holdfast: ${error.message}\n`);
    process.exit(1);
  }
}

function requireRecentNode() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major > OLDEST_NODE[0] || (major === OLDEST_NODE[0] && minor >= OLDEST_NODE[1])) return;
  throw new Error(
    `Node.js ${OLDEST_NODE.join('.')} or later is needed, but this is ${process.versions.node}. ` +
      'Get a newer one from https://nodejs.org and try again.',
  );
}
