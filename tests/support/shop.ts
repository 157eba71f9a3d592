import { generateKeyPairSync, randomUUID, sign } from 'node:crypto';
import { join } from 'node:path';
import { enabledServices, type ServiceName, type WrittenSettings } from '@holdfast/contracts';
import { STRIPE_WEBHOOK_PATH } from '@holdfast/contracts';
import { freePort, Supervisor, writePrivateFile, type Child } from '@holdfast/infra';
import {
  startSimulatedStripe,
  startSimulatedWarehouse,
  type SimulatedStripe,
  type SimulatedWarehouse,
  type SimulatedWarehouseOptions,
  type StockEntry,
} from '@holdfast/simulators';
import { Client } from './client.ts';
import { environmentWith, runHoldfast } from './command-line.ts';
import { eventually } from './eventually.ts';
import { copyMigratedDatabases, migrate } from './migrated-databases.ts';
import { freshBroker, freshDatabasePrefix } from './shared-servers.ts';
import { freshFolder, testFile } from './test-file.ts';

type Part = ServiceName | 'gateway';

export interface WarehouseOptions {
  /** The five sample products by default. */
  stock?: readonly StockEntry[];
  /** Holdfast's settings for the warehouse, in written form. */
  warehouse?: object;
  /** How the warehouse itself behaves. */
  simulator?: SimulatedWarehouseOptions;
}

export interface ShopOptions extends WarehouseOptions {
  /** The webhooks service runs only if they have `webhooks`. */
  settings?: Omit<WrittenSettings, 'warehouses'>;
  /** Further environment variables for its processes. */
  variables?: Record<string, string>;
  /** Further warehouses beside `main`, by id. */
  otherWarehouses?: Record<string, WarehouseOptions>;
  /** Its DATABASE_URL and AMQP_URL, in place of a share of the run's servers. */
  servers?: { databaseUrl: string; amqpUrl: string };
  /** With false, it resolves without waiting for a snapshot. */
  firstPull?: boolean;
  /** Runs once the warehouses are up, and before the databases are made or migrated. */
  beforeMigration?: (shop: Shop) => Promise<unknown>;
}

/** The real services as separate processes, in front of simulated warehouses in this one. */
export async function startShop(options: ShopOptions = {}): Promise<Shop> {
  const shop = new Shop();
  testFile.atEnd(() => shop.close());
  await shop.open(options);
  return shop;
}

export class Shop {
  readonly dataDir = freshFolder();
  readonly operatorKey = randomUUID();
  readonly warehouses: Record<string, SimulatedWarehouse> = {};
  /** Every line that the services have written. */
  readonly logs: string[] = [];
  url: string;
  /** Only with payments on. */
  stripe: SimulatedStripe;
  amqpUrl: string;
  operator: Client;
  /** What the command line needs in order to act on this shop. */
  variables: Record<string, string>;
  readonly #keys = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  readonly #children = new Map<Part, Child>();
  readonly #crashes: string[] = [];
  #settings: WrittenSettings;
  #supervisor: Supervisor;
  #script: string;
  #closed: Promise<void>;

  get warehouse() {
    return this.warehouses.main;
  }

  /** Those that run. */
  get services() {
    return enabledServices(this.#settings);
  }

  get #roles(): Part[] {
    return [...this.services, 'gateway'];
  }

  async open(options: ShopOptions) {
    this.#script = await testFile.build();
    this.#supervisor = await Supervisor.open(this.dataDir, (crash) => this.#noteCrash(crash));
    await this.#provideServers(options);
    Object.assign(this.variables, options.variables);
    await this.#configure(options);
    await options.beforeMigration?.(this);
    if (options.servers || options.beforeMigration) await migrate(this.variables);
    else await copyMigratedDatabases(this.variables, this.services);
    for (const role of this.#roles) this.#children.set(role, this.#serve(role));
    await this.ready();
    if (options.firstPull === false) return;
    await eventually(async () => {
      const { data } = await this.operator.read('/v1/admin/warehouses');
      return data.every(({ snapshotAt }) => snapshotAt !== null);
    });
    await this.operator.read('/v1/products?limit=1');
  }

  guest(sessionId: string = randomUUID()) {
    return new Client(this.url, { 'x-session-id': sessionId });
  }

  customer(sub: string = randomUUID(), claims = {}) {
    return new Client(this.url, { authorization: `Bearer ${this.token({ sub, ...claims })}` });
  }

  /** A caller with no credentials and no session. */
  stranger() {
    return new Client(this.url);
  }

  token(claims: object) {
    const { issuer: iss, audience: aud } = this.#settings.auth ?? {};
    const exp = Math.floor(Date.now() / 1000) + 3600;
    const signed = [{ alg: 'ES256' }, { iss, aud, exp, ...claims }]
      .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
      .join('.');
    const key = { key: this.#keys.privateKey, dsaEncoding: 'ieee-p1363' } as const;
    return `${signed}.${sign('sha256', Buffer.from(signed), key).toString('base64url')}`;
  }

  /** Pulls, waits until the pulls have ended, well or not, and returns each warehouse's status. */
  async sync(warehouseId?: string) {
    const { status, body } = await this.operator.post('/v1/admin/sync', { warehouseId });
    if (status === 200) return body.data;
    if (status !== 202) throw new Error(`The sync answered ${status}: ${JSON.stringify(body)}`);
    return eventually(async () => {
      const { data } = await this.operator.read('/v1/admin/warehouses');
      return data.every(({ pullPending }) => !pullPending) && data;
    });
  }

  async available(productId: string): Promise<number> {
    const query = new URLSearchParams({ productId });
    return (await this.operator.read(`/v1/availability?${query}`)).data[0].available;
  }

  stock(productId: string) {
    return this.operator.read(`/v1/admin/stock/${encodeURIComponent(productId)}`);
  }

  databaseUrl(service: ServiceName) {
    return `${this.variables.DATABASE_URL}_${service.replaceAll('-', '_')}`;
  }

  holdfast(...args: string[]) {
    return runHoldfast(args, this.variables);
  }

  pid(part: Part) {
    return this.child(part).pid;
  }

  /** Stops these parts gracefully; with none named, the gateway and the services. */
  async stop(...parts: Part[]) {
    const obeyed = await Promise.all(this.#named(parts).map((child) => child.stop()));
    if (obeyed.includes(false)) throw new Error(`Not all of [${parts}] stopped when asked.`);
  }

  async kill(...parts: Part[]) {
    await Promise.all(this.#named(parts).map((child) => child.kill()));
  }

  /** Resolves when the shop is ready, or at once if some other part is still stopped. */
  async start(...parts: Part[]) {
    const starting = this.#named(parts);
    const others = [...this.#children.values()].filter((child) => !starting.includes(child));
    for (const child of starting) child.start();
    if (others.every(({ wanted }) => wanted)) await this.ready();
  }

  async restart(...parts: Part[]) {
    await this.stop(...parts);
    await this.start(...parts);
  }

  ready(url = this.url) {
    return this.#supervisor.waitFor('The shop', () => new Client(url).read('/ready'));
  }

  /** Starts a further gateway, and returns its URL for `client.at(url)`. */
  async addGateway() {
    const port = await freePort();
    this.#serve('gateway', { HOLDFAST_PORT: String(port) });
    await this.ready(`http://127.0.0.1:${port}`);
    return `http://127.0.0.1:${port}`;
  }

  /** Starts a second copy of a service. */
  addStandby(service: ServiceName): Child {
    return this.#serve(service);
  }

  /** Ends everything. Fails if a process died unasked, or would not stop. */
  close() {
    if (this.#closed) return this.#closed.catch(() => undefined);
    return (this.#closed = this.#close());
  }

  async #close() {
    await this.#supervisor?.stop();
    await this.stripe?.stop();
    await Promise.all(Object.values(this.warehouses).map((warehouse) => warehouse.stop()));
    if (this.#crashes.length > 0) throw new Error(this.#crashes.slice(0, 3).join('\n'));
  }

  async #provideServers({ servers }: ShopOptions) {
    const port = await freePort();
    this.url = `http://127.0.0.1:${port}`;
    this.amqpUrl = servers?.amqpUrl ?? (await freshBroker());
    this.operator = new Client(this.url, { authorization: `Bearer ${this.operatorKey}` });
    this.variables = {
      HOLDFAST_CONFIG: join(this.dataDir, 'holdfast.json'),
      HOLDFAST_DATA_DIR: this.dataDir,
      HOLDFAST_URL: this.url,
      HOLDFAST_PORT: String(port),
      HOLDFAST_OPERATOR_KEY: this.operatorKey,
      AMQP_URL: this.amqpUrl,
      DATABASE_URL: servers?.databaseUrl ?? freshDatabasePrefix(),
    };
  }

  async #configure({ settings = {}, otherWarehouses, ...main }: ShopOptions) {
    const warehouses = [];
    for (const [id, options] of Object.entries({ main, ...otherWarehouses })) {
      const { stock, simulator, warehouse } = options;
      const running = await startSimulatedWarehouse({ stock, batchIntervalMs: null, ...simulator });
      this.warehouses[id] = running;
      const orderStatus = simulator?.orderStatus ?? true;
      warehouses.push({ id, adapter: 'http', baseUrl: running.url, orderStatus, ...warehouse });
    }
    this.#settings = {
      webhooks: { enabled: false },
      ...settings,
      api: { rateLimit: false, ...settings.api },
      warehouses,
    };
    if (settings.payments?.enabled) {
      this.stripe = await startSimulatedStripe({ webhookUrl: this.url + STRIPE_WEBHOOK_PATH });
      this.#settings.payments = { ...settings.payments, stripe: this.stripe.settings };
    }
    writePrivateFile(this.variables.HOLDFAST_CONFIG, JSON.stringify(this.#settings));
    const signingKey = this.#keys.privateKey.export({ type: 'pkcs8', format: 'pem' });
    writePrivateFile(join(this.dataDir, 'keys', 'signing-key.pem'), signingKey.toString());
  }

  #serve(role: string, variables = {}) {
    return this.#supervisor.start({
      name: role,
      command: process.execPath,
      args: [this.#script, 'serve', role],
      env: environmentWith({ ...this.variables, ...variables }),
      stopOrder: role === 'gateway' ? 0 : 1,
      onLine: (line) => {
        this.logs.push(line);
        testFile.log(`${role}: ${line}`);
      },
    });
  }

  #noteCrash(crash: string) {
    this.#crashes.push([crash, ...this.logs.slice(-20)].join('\n'));
    testFile.log(crash);
  }

  #named(parts: Part[]) {
    return (parts.length === 0 ? this.#roles : parts).map((part) => this.child(part));
  }

  child(part: Part) {
    const child = this.#children.get(part);
    if (!child) throw new Error(`This shop has no ${part}.`);
    return child;
  }
}
