const MAX_CHARACTERS = 512 * 1024;

/**
 * Gathers what is sent to one address within a turn of the event loop. A broker's cost is mostly
 * for each message, so under load this is many times cheaper, and when idle it adds no wait.
 */
export class TickBatch<Item extends { json: string }> {
  private readonly waiting = new Map<string, { items: Item[]; characters: number }>();

  constructor(private readonly send: (address: string, items: Item[]) => void) {}

  add(address: string, item: Item): void {
    if (this.waiting.size === 0) setImmediate(() => this.flush());
    const batch = this.waiting.get(address) ?? { items: [], characters: 0 };
    this.waiting.set(address, batch);
    batch.items.push(item);
    batch.characters += item.json.length;
    if (batch.characters >= MAX_CHARACTERS) this.flush();
  }

  flush(): void {
    const batches = [...this.waiting];
    this.waiting.clear();
    for (const [address, { items }] of batches) this.send(address, items);
  }
}

export function jsonArray(items: readonly { json: string }[]): string {
  return `[${items.map(({ json }) => json).join(',')}]`;
}
