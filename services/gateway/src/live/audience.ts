import type { LiveMessage } from '@holdfast/contracts';

export interface Hearer {
  wants(productId: string): boolean;
  sendJson(json: string): void;
}

/** The clients that have said who they are. */
export class Audience {
  private readonly owners = new Map<Hearer, string>();
  private readonly byOwner = new Map<string, Set<Hearer>>();

  add(hearer: Hearer, owner: string): void {
    this.remove(hearer);
    this.owners.set(hearer, owner);
    this.byOwner.set(owner, (this.byOwner.get(owner) ?? new Set<Hearer>()).add(hearer));
  }

  remove(hearer: Hearer): void {
    const owner = this.owners.get(hearer);
    if (owner === undefined) return;
    this.owners.delete(hearer);
    const others = this.byOwner.get(owner);
    others?.delete(hearer);
    if (others?.size === 0) this.byOwner.delete(owner);
  }

  includes(owner: string): boolean {
    return this.byOwner.has(owner);
  }

  tell(owner: string, message: LiveMessage): void {
    const hearers = this.byOwner.get(owner);
    if (!hearers) return;
    const json = JSON.stringify(message);
    for (const hearer of hearers) hearer.sendJson(json);
  }

  tellAll(message: LiveMessage): void {
    const json = JSON.stringify(message);
    for (const hearer of this.owners.keys()) hearer.sendJson(json);
  }

  tellAvailability(productId: string, available: number): void {
    const message: LiveMessage = { type: 'availability.changed', productId, available };
    const json = JSON.stringify(message);
    for (const hearer of this.owners.keys()) if (hearer.wants(productId)) hearer.sendJson(json);
  }
}
