import { createRequire } from 'node:module';
import { TestEnvironment } from 'jest-environment-node';
import { bundle } from '../../../scripts/bundle.mjs';

const LINES_SHOWN = 60;
const LINES_KEPT = 5000;

/** Shows what the processes wrote when a test fails, and stops what a file leaves running. */
export default class ServersEnvironment extends TestEnvironment {
  #lines = [];
  #cleanUps = [];
  #build;

  async setup() {
    await super.setup();
    this.global.holdfastTestFile = {
      build: () => (this.#build ??= bundle()),
      requireOnce: createRequire(import.meta.url),
      atEnd: (cleanUp) => this.#cleanUps.push(cleanUp),
      log: (line) => {
        if (this.#lines.push(line) > LINES_KEPT) this.#lines = this.#lines.slice(-LINES_SHOWN);
      },
    };
  }

  async handleTestEvent(event, state) {
    if (event.name === 'test_done') {
      if (event.test.errors.length > 0 && this.#lines.length > 0) {
        const lines = this.#lines.slice(-LINES_SHOWN).join('\n');
        event.test.errors.push(`The processes last wrote:\n${lines}`);
      }
      this.#lines = [];
    }
    if (event.name === 'run_finish') {
      for (const cleanUp of this.#cleanUps.reverse()) {
        await cleanUp().catch((error) => state.unhandledErrors.push(error));
      }
    }
  }
}
