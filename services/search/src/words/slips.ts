const ALPHABET = Array.from('abcdefghijklmnopqrstuvwxyz');

/** All that is one slip away: a letter left out, added, changed, or swapped with the next. */
export function slipsOf(word: string): string[] {
  const letters = Array.from(word);
  const spliced = (at: number, count: number, ...added: string[]): string =>
    letters.toSpliced(at, count, ...added).join('');
  const slips = letters.flatMap((letter, at) => [
    spliced(at, 1),
    spliced(at, 2, letters[at + 1] ?? '', letter),
    ...ALPHABET.flatMap((other) => [spliced(at, 0, other), spliced(at, 1, other)]),
  ]);
  return [...slips, ...ALPHABET.map((other) => word + other)].filter((slip) => slip !== word);
}
