import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import type { HookSettings } from '@holdfast/contracts';
import { reasonOf } from '@holdfast/runtime';

const LOAD_TIMEOUT_MS = 10_000;
const MAX_RESULT_CHARACTERS = 1024 * 1024;
const MAX_HEAP_MB = 256;

/** It is text because the bundle is one program. A message with no name asks for the exports. */
const PROGRAM = `
  import('node:worker_threads').then(({ parentPort, workerData: { url, timeoutMs } }) => {
    const answer = async ({ name, context }) => {
      const hooks = await import(url);
      if (name !== null) return hooks[name](context, { signal: AbortSignal.timeout(timeoutMs) });
      return Object.fromEntries(Object.entries(hooks).map(([key, value]) => [key, typeof value]));
    };
    parentPort.on('message', ({ id, ...call }) => {
      answer(call)
        .then((result) => ({ id, json: JSON.stringify(result ?? null) ?? '"a function"' }))
        .catch((error) => ({ id, error: String(error) }))
        .then((reply) => parentPort.postMessage(reply));
    });
  });`;

type Reply = { id: number; json: string } | { id: number; error: string };

interface Thread {
  worker: Worker;
  calls: Map<number, (reply: Reply) => void>;
  isBeingProbed: boolean;
}

export class HookTimeout extends Error {}

/**
 * Runs the shop's module in a thread of its own. So it gets only copies, and neither an endless
 * loop nor a crash of its code stops the service: the next call gets a new thread.
 */
export class HookThread {
  private thread: Thread | undefined;
  private lastId = 0;

  constructor(private readonly settings: HookSettings) {}

  /** The `typeof` of each export. */
  async exports(): Promise<Record<string, string>> {
    return (await this.send(this.current(), null, null, LOAD_TIMEOUT_MS)) as Record<string, string>;
  }

  async call(name: string, context: unknown): Promise<unknown> {
    const thread = this.current();
    try {
      return await this.send(thread, name, context, this.settings.timeout);
    } catch (error) {
      if (error instanceof HookTimeout) this.endIfStuck(thread);
      throw error;
    }
  }

  stop(): void {
    if (this.thread) this.end(this.thread, 'The module was unloaded.');
  }

  private current(): Thread {
    if (this.thread) return this.thread;
    const { module, timeout: timeoutMs } = this.settings;
    const worker = new Worker(PROGRAM, {
      eval: true,
      workerData: { url: pathToFileURL(module).href, timeoutMs },
      resourceLimits: { maxOldGenerationSizeMb: MAX_HEAP_MB },
    });
    const thread: Thread = { worker, calls: new Map(), isBeingProbed: false };
    worker.on('message', (reply: Reply) => thread.calls.get(reply.id)?.(reply));
    worker.on('error', (error) => this.end(thread, reasonOf(error)));
    worker.on('exit', (code) => this.end(thread, `The module exited with code ${code}.`));
    worker.unref();

    this.thread = thread;
    // Loading may take longer than a call, and must not be taken for an endless loop.
    this.probe(thread, LOAD_TIMEOUT_MS);
    return thread;
  }

  private send(
    { worker, calls }: Thread,
    name: string | null,
    context: unknown,
    timeoutMs: number,
  ): Promise<unknown> {
    const id = ++this.lastId;
    let timer: NodeJS.Timeout;
    return new Promise((resolve, reject) => {
      timer = setTimeout(() => reject(new HookTimeout(`No answer in ${timeoutMs} ms.`)), timeoutMs);
      calls.set(id, (reply) => {
        if ('error' in reply) reject(new Error(reply.error));
        else if (reply.json.length <= MAX_RESULT_CHARACTERS) resolve(JSON.parse(reply.json));
        else reject(new Error(`The result has more than ${MAX_RESULT_CHARACTERS} characters.`));
      });
      worker.postMessage({ id, name, context });
    }).finally(() => {
      clearTimeout(timer);
      calls.delete(id);
    });
  }

  /** A thread that only waits still answers, and keeps the other calls that it is serving. */
  private endIfStuck(thread: Thread): void {
    if (!thread.isBeingProbed) this.probe(thread, this.settings.timeout);
  }

  private probe(thread: Thread, timeoutMs: number): void {
    thread.isBeingProbed = true;
    this.send(thread, null, null, timeoutMs).then(
      () => (thread.isBeingProbed = false),
      (error: unknown) => this.end(thread, reasonOf(error)),
    );
  }

  private end(thread: Thread, error: string): void {
    if (this.thread === thread) this.thread = undefined;
    for (const [id, answer] of thread.calls) answer({ id, error });
    void thread.worker.terminate();
  }
}
