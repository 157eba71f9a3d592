import { expect, test } from '@jest/globals';
import { AddressGuard, hostOf } from './address-guard.io.ts';
import { guardedLookup } from './courier.io.ts';

// No test here opens a socket or asks a name server.
const resolvingTo =
  (...addresses: string[]) =>
  async () =>
    addresses;

test.each([
  ...['127.0.0.1', '2130706433', '0x7f.1', '0177.0.0.1', '0.0.0.0', '10.1.2.3', '172.31.0.1'],
  ...['192.168.0.1', '169.254.7.7', '100.64.0.1', '224.0.0.1', '255.255.255.255'],
  ...['[::1]', '[::]', '[fe80::1]', '[fd12::1]', '[fec0::1]', '[ff02::1]', '[::127.0.0.1]'],
  ...['[::ffff:10.0.0.1]', '[64:ff9b::10.0.0.1]', '[2002:a00:1::]'],
])('%s is refused', async (host) => {
  const guard = new AddressGuard([], resolvingTo());
  await expect(guard.addressesOf(hostOf(`http://${host}/`))).rejects.toThrow(/not a public/);
});

test('a name passes only if all of its addresses are public', async () => {
  const addresses = ['172.32.0.1', '2a00:1::1'];
  const check = (...all: string[]) =>
    new AddressGuard([], resolvingTo(...all)).addressesOf('receiver.example');
  expect(await check(...addresses)).toEqual(addresses);
  await expect(check(...addresses, '10.0.0.1')).rejects.toThrow(/resolves to 10\.0\.0\.1/);
  await expect(check()).rejects.toThrow('The name receiver.example does not resolve.');
});

test('the settings allow their networks and no others', async () => {
  const guard = new AddressGuard(['10.1.0.0/16', '::1/128'], resolvingTo());
  for (const host of ['10.1.2.3', '::ffff:10.1.2.3', '::1']) {
    expect(await guard.addressesOf(host)).toEqual([host]);
  }
  await expect(guard.addressesOf('10.2.0.1')).rejects.toThrow(/allowedNetworks/);
});

test("a socket's lookup refuses a name that has turned private since it was checked", async () => {
  const answers = [['172.32.0.1'], ['172.32.0.1'], ['192.168.0.1']];
  const lookup = guardedLookup(new AddressGuard([], async () => answers.shift()!));
  const look = (all: boolean) =>
    new Promise((resolve) => lookup('receiver.example', { all }, (...result) => resolve(result)));
  expect(await look(true)).toEqual([null, [{ address: '172.32.0.1', family: 4 }]]);
  expect(await look(false)).toEqual([null, '172.32.0.1', 4]);
  expect(await look(true)).toMatchObject([{ message: expect.stringMatching(/not a public/) }, []]);
});
