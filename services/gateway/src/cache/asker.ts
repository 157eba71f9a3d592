import type { Input, Output, Positions, RequestType } from '@holdfast/contracts';

/** One request, as the cache sees it. */
export interface Asker {
  /** The positions of its position token. */
  readonly token: Positions | undefined;
  /** It has an idempotency key, and so gets nothing that was kept. */
  readonly isKeyed: boolean;
  send<Type extends RequestType>(type: Type, input: Input<Type>): Promise<Output<Type>>;
}
