const ERASE_LINE = '\r\x1b[2K';

/** One line that is rewritten as the work goes on. It shows only on a terminal. */
export class Progress {
  constructor(private readonly terminal: NodeJS.WriteStream) {}

  show(text: string): void {
    if (!this.terminal.isTTY) return;
    const width = this.terminal.columns || 80;
    this.terminal.write(ERASE_LINE + text.slice(0, width - 1));
  }

  clear(): void {
    this.show('');
  }

  /** Writes text that stays. */
  print(text: string, stream: NodeJS.WriteStream): void {
    this.clear();
    stream.write(`${text}\n`);
  }
}
