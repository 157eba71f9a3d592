import { ProblemError } from '@holdfast/contracts';
import type { CommandType, Input, RequestEnvelope } from '@holdfast/contracts';
import type { Outcome } from '../declaration/draft.ts';
import { idempotencyKeys } from '../declaration/primary-tables.ts';
import { OUTDATED, type CommandHandler, type PreparedRule } from '../declaration/service.ts';
import { unavailable } from '../transport/service-client.ts';
import type { Writer } from '../writer.ts';
import { decideOnce, type Progress } from './decide-once.ts';
import { timedOut, type WaitingRoom } from './waiting-room.ts';

const MAX_PREPARATIONS = 3;

type Handler = CommandHandler<CommandType>;

interface Call {
  command: Handler;
  input: Input<CommandType>;
  request: RequestEnvelope;
  untilMs: number;
}

/** Takes each command through the write loop to its outcome. */
export class CommandRunner {
  /** The last prepared command in each line. They never reject. */
  private readonly turns = new Map<string, Promise<unknown>>();

  constructor(
    private readonly writer: Writer,
    private readonly room: WaitingRoom,
  ) {}

  outcomeOf(call: Call): Promise<Outcome> {
    const { command, input, request } = call;
    const { prepare } = command;
    if (!prepare) {
      return new Promise((resolve, reject) => {
        const rule: PreparedRule = (draft, ticket) => command.decide(draft, input, ticket);
        this.submit(call, rule, { resolve, reject, outdated: reject });
      });
    }
    const line = ownerOf(input) ?? request.idempotency?.key;
    const run = (): Promise<Outcome> => this.prepareAndDecide(call, prepare);
    return line === undefined ? run() : this.inTurn(line, run);
  }

  private inTurn(line: string, run: () => Promise<Outcome>): Promise<Outcome> {
    const outcome = this.turns.get(line)?.then(run) ?? run();
    const leave = (): void => {
      if (this.turns.get(line) === turn) this.turns.delete(line);
    };
    const turn = outcome.then(leave, leave);
    this.turns.set(line, turn);
    return outcome;
  }

  private async prepareAndDecide(
    call: Call,
    prepare: NonNullable<Handler['prepare']>,
  ): Promise<Outcome> {
    const { reader } = this.writer;
    const key = call.request.idempotency?.key;
    for (let count = 0; count < MAX_PREPARATIONS; count++) {
      if (Date.now() >= call.untilMs) throw timedOut();
      const isRepeat = key !== undefined && (await reader.get(idempotencyKeys, key)) !== undefined;
      // A repeat's rule is reached only if its key has expired meanwhile.
      const rule: PreparedRule = isRepeat ? () => OUTDATED : await prepare(reader, call.input);
      const outcome = await new Promise<Outcome | null>((resolve, reject) => {
        this.submit(call, rule, { resolve, reject, outdated: () => resolve(null) });
      });
      if (outcome) return outcome;
    }
    const detail = `What the request depends on changed ${MAX_PREPARATIONS} times. Send it again.`;
    throw new ProblemError(unavailable(detail));
  }

  private submit(call: Call, rule: PreparedRule, ends: Ends): void {
    const { input, request, untilMs } = call;
    const { resolve, reject } = ends;
    this.writer.loop.submit<Progress>({
      correlationId: request.correlationId,
      decide(draft) {
        // The caller has been told to try again, so a late effect would only surprise them.
        if (draft.nowMs >= untilMs) throw timedOut();
        const decide = rule.bind(null, draft);
        return decideOnce(draft, request.idempotency, decide, ownerOf(input));
      },
      done: (progress) => {
        if ('outcomeOf' in progress) {
          this.room.awaitTicket(progress.outcomeOf, { untilMs, resolve, reject });
        } else if ('waitFor' in progress) {
          const again = (): void => this.submit(call, rule, ends);
          this.room.awaitTicket(progress.waitFor, { untilMs, resolve: again, reject });
        } else if ('outdated' in progress) ends.outdated();
        else resolve(progress);
      },
      failed: reject,
    });
  }
}

interface Ends {
  resolve: (outcome: Outcome) => void;
  reject: (error: unknown) => void;
  outdated: () => void;
}

function ownerOf(input: Input<CommandType>): string | null {
  return 'owner' in input ? input.owner : null;
}
