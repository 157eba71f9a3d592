import { setFlagsFromString } from 'node:v8';

/** Spares the process work that it gains nothing from. Call it before a command's work loads. */
export function startLean(): void {
  // Node.js 20 has no navigator, so pg would load all of fetch to learn where it is running.
  if (!('navigator' in globalThis)) {
    Object.assign(globalThis, { navigator: { userAgent: 'Node.js/20' } });
  }
  // Optimising the WebAssembly parser of outgoing HTTP costs more time and memory than it saves.
  setFlagsFromString('--no-wasm-tier-up --no-wasm-dynamic-tiering');
}
