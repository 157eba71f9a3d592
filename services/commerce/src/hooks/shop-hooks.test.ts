import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadHooks } from './shop-hooks.io.ts';

const folder = fs.mkdtempSync(join(tmpdir(), 'holdfast-hooks-'));
const logged: object[] = [];
const logger = { error: (facts: object) => logged.push(facts) };

afterAll(() => fs.rmSync(folder, { recursive: true }));

function load(source: string, timeout = 10_000) {
  const module = join(fs.mkdtempSync(join(folder, 'shop-')), 'hooks.mjs');
  fs.writeFileSync(module, source);
  return loadHooks({ module, timeout }, logger);
}

const failure = (detail: string) => ({
  problem: { code: 'UNAVAILABLE', detail: expect.stringContaining(detail) },
});

test.each([
  ['export const = 1', 'SyntaxError'],
  ['throw new Error("no licence")', 'no licence'],
  ['import "./missing.mjs"', 'missing.mjs'],
  ['export function beforeChekout() {}', '"beforeChekout" is no hook'],
  ['export default {}', '"default" is no hook'],
  ['export const computeVat = 0.2', 'Expected computeVat to be a function, not number'],
  ['export {}', 'It exports nothing'],
])('a module with `%s` is refused', async (source, reason) => {
  await expect(load(source)).rejects.toThrow(reason);
});

test('what a hook returns is checked', async () => {
  const hooks = await load(`
    const echo = ({ result }) => result;
    export { echo as computeVat, echo as computeShipping, echo as computeDiscounts };
    export { echo as validateStock, echo as decorateCart, echo as beforeAddLines };`);
  const bad = [
    ['computeVat', { vatRates: { tea: 20 } }, 'vatRates.tea'],
    ['computeShipping', { shippingTotal: 4.95 }, 'shippingTotal'],
    ['computeShipping', { shippingTotal: NaN }, 'shippingTotal'],
    ['computeShipping', { refuse: 'No.' }, 'refuse'],
    ['computeDiscounts', { discounts: [{ name: 'Fee', amount: -1 }] }, 'discounts[0].amount'],
    ['validateStock', { available: 1000 }, 'available'],
    ['validateStock', false, 'expected object'],
    ['beforeAddLines', { lines: [] }, 'lines'],
    ['decorateCart', { extensions: { text: 'x'.repeat(20_000) } }, 'at most 16384'],
  ] as const;
  for (const [name, result, fault] of bad) {
    await expect(hooks.run(name, { result })).rejects.toMatchObject(failure(fault));
  }
  expect(await hooks.run('computeVat', {})).toEqual({});
});

test('a hook changes only its own copy', async () => {
  const hooks = await load('export function validateStock({ lines }) { lines[0].quantity = 99; }');
  const lines = [{ quantity: 1 }];
  await hooks.run('validateStock', { lines });
  expect(lines).toEqual([{ quantity: 1 }]);
});

test('what a hook throws is logged, and not shown to the buyer', async () => {
  const hooks = await load('export function computeVat() { throw new Error("tax.internal"); }');
  await expect(hooks.run('computeVat', {})).rejects.toMatchObject({
    message: "The shop's computeVat hook failed. Nothing was changed.",
  });
  expect(logged.at(-1)).toEqual({ hook: 'computeVat', reason: 'Error: tax.internal' });
});

test.each([
  ['waits for ever', 'return new Promise(() => {})', 'took too long'],
  ['loops for ever', 'for (;;);', 'took too long'],
  ['exits', 'process.exit(1)', 'failed'],
  ['leaves a rejection', 'Promise.reject(new Error("x")); return new Promise(() => {})', 'failed'],
])('a hook that %s fails, and later calls are served', async (_, code, what) => {
  const source = `export function computeShipping({ bad }) {
    if (bad) { ${code} }
    return { shippingTotal: 5 };
  }`;
  const hooks = await load(source, what === 'failed' ? 10_000 : 200);
  await expect(hooks.run('computeShipping', { bad: true })).rejects.toMatchObject(failure(what));
  let result = null;
  while (!result) result = await hooks.run('computeShipping', {}).catch(() => null);
  expect(result).toEqual({ shippingTotal: 5 });
});
