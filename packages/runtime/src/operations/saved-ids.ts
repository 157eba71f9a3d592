/** 4 MiB. Past some millions of rows, more ids are looked up in vain, and nothing else changes. */
const BITS_LOG2 = 25;

/** Remembers ids in a fixed space: it may mistake a new id for a known one, never the reverse. */
export class SavedIds {
  private readonly bits = new Uint8Array(2 ** BITS_LOG2 / 8);

  add(tableName: string, id: string): void {
    const bit = bitOf(tableName, id);
    this.bits[bit >>> 3] = (this.bits[bit >>> 3] ?? 0) | (1 << (bit & 7));
  }

  mayHave(tableName: string, id: string): boolean {
    const bit = bitOf(tableName, id);
    return ((this.bits[bit >>> 3] ?? 0) & (1 << (bit & 7))) !== 0;
  }
}

function bitOf(tableName: string, id: string): number {
  return hashed(hashed(0x811c9dc5, tableName), id) >>> (32 - BITS_LOG2);
}

/** FNV-1a. */
function hashed(start: number, text: string): number {
  let hash = start;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  }
  return hash;
}
