const MODULUS = 2 ** 31 - 1;
const MULTIPLIER = 48_271;

/** Numbers from 0 up to 1 that a seed repeats (the Park–Miller generator). */
export function seededRandom(seed: number): () => number {
  // Scattered, since small seeds would all begin near 0.
  let state = ((Math.imul(seed, 0x9e3779b1) >>> 0) % (MODULUS - 1)) + 1;
  return () => {
    state = (state * MULTIPLIER) % MODULUS;
    return (state - 1) / (MODULUS - 1);
  };
}
