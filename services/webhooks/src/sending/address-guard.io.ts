import { lookup } from 'node:dns/promises';
import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';

export type Resolver = (hostname: string) => Promise<string[]>;

/** The only IPv6 block that is handed out for the public internet. */
const GLOBAL_UNICAST = ipaddr.parseCIDR('2000::/3');

async function systemResolver(hostname: string): Promise<string[]> {
  return (await lookup(hostname, { all: true })).map(({ address }) => address);
}

/** An address as it stands, or a name. URL has already rewritten forms such as `0x7f.1`. */
export function hostOf(url: string): string {
  return new URL(url).hostname.replace(/^\[|\]$/g, '');
}

/** Keeps deliveries to the public internet and the networks that the settings allow. */
export class AddressGuard {
  private readonly allowed: ReturnType<typeof ipaddr.parseCIDR>[];

  constructor(
    allowedNetworks: readonly string[],
    private readonly resolve: Resolver = systemResolver,
  ) {
    this.allowed = allowedNetworks.map((network) => ipaddr.parseCIDR(network));
  }

  /** Every address of the host. It throws unless all of them are permitted. */
  async addressesOf(host: string): Promise<[string, ...string[]]> {
    const [first, ...others] = isIP(host) ? [host] : await this.resolve(host).catch(() => []);
    if (first === undefined) throw new Error(`The name ${host} does not resolve.`);
    const refused = [first, ...others].find((address) => !this.permits(address));
    if (refused === undefined) return [first, ...others];
    const subject = refused === host ? host : `${host} resolves to ${refused}, which`;
    throw new Error(
      `${subject} is not a public address. To allow it, add it to webhooks.allowedNetworks.`,
    );
  }

  private permits(written: string): boolean {
    const address = ipaddr.process(written);
    const isIn = ([network, bits]: typeof GLOBAL_UNICAST): boolean =>
      address.kind() === network.kind() && address.match(network, bits);
    const isPublic =
      address.range() === 'unicast' && (address.kind() === 'ipv4' || isIn(GLOBAL_UNICAST));
    return isPublic || this.allowed.some(isIn);
  }
}
