import type { Positions } from '@holdfast/contracts';
import { LRUCache } from 'lru-cache';
import type { Freshness, Stamp } from './freshness.ts';

interface Entry<Value> extends Stamp {
  answer: Promise<Value>;
}

/**
 * Answers by product. An entry is made when its question is put, so that a crowd shares one call,
 * and an event that overtakes the answer outdates it too.
 */
export class SharedAnswers<Value> {
  private readonly entries: LRUCache<string, Entry<Value>>;

  constructor(
    max: number,
    private readonly freshness: Freshness,
  ) {
    this.entries = new LRUCache({ max });
  }

  find(productId: string, token: Positions | undefined): Promise<Value> | undefined {
    const entry = this.entries.get(productId);
    return entry && this.freshness.allows(entry, token) ? entry.answer : undefined;
  }

  /** Takes a call that has just been made. While no events are heard, it is kept only in flight. */
  share(productId: string, answer: Promise<Value>): Promise<Value> {
    const entry = { ...this.freshness.stamp(), answer };
    const drop = (): void => {
      if (this.entries.peek(productId) === entry) this.entries.delete(productId);
    };
    this.entries.set(productId, entry);
    answer.then(this.freshness.isHearing ? undefined : drop, drop);
    return answer;
  }

  forget(productId: string): void {
    this.entries.delete(productId);
  }

  forgetAll(): void {
    // Clearing takes as long as the cache may be large, however little it holds.
    if (this.entries.size > 0) for (const key of [...this.entries.keys()]) this.entries.delete(key);
  }
}
