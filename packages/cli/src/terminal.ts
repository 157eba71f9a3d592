/** Lines may quote what users wrote, so control characters are shown as JSON escapes. */
export function printLines(lines: readonly string[]): void {
  const escaped = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  process.stdout.write(lines.map((line) => `${line.replace(/\p{Cc}/gu, escaped)}\n`).join(''));
}
