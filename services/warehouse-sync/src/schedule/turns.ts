/** One count of a warehouse at a time, since each is compared with what the one before logged. */
export class Turns {
  private readonly lines = new Map<string, Promise<unknown>>();

  take<Result>(warehouseId: string, count: () => Promise<Result>): Promise<Result> {
    const result = (this.lines.get(warehouseId) ?? Promise.resolve()).then(count);
    const ended = result.catch(() => undefined);
    this.lines.set(warehouseId, ended);
    return result;
  }
}
