import fs from 'node:fs';
import { join } from 'node:path';
import { connect } from 'amqplib';
import { freePort, keptPort } from '../folder/ports.ts';
import { keptSecret, writePrivateFile } from '../folder/private-files.ts';
import type { PrivateServer } from '../postgres/postgres.ts';
import type { Supervisor } from '../processes/supervisor.ts';
import type { RabbitMqInstall } from './find-rabbitmq.ts';

/** For every Erlang that the node starts: no epmd daemon, no spinning, nothing beyond loopback. */
const ERLANG_FLAGS = [
  '-start_epmd false',
  '+sbwt none +sbwtdcpu none +sbwtdio none',
  '-kernel inet_dist_use_interface {127,0,0,1}',
].join(' ');

/** A node with no peers has no use for ten heartbeats a second. */
const LONE_NODE_FLAGS = '-aten heartbeat_interval 60000 -aten poll_interval 60000';

/** The indented lines of a crash report, which would crowd out the one that says why. */
const ERLANG_REPORT_DETAIL = /<[\d.]+>( {2}|\s*$)/;

export interface RabbitMqOptions {
  install: RabbitMqInstall;
  /** Serves the management API on this port of loopback. */
  managementPort?: number;
  cluster?: ClusterPlace;
}

/** A node's place in a cluster on loopback. All its nodes have one secret and one epmd. */
export interface ClusterPlace {
  name: string;
  /** The running nodes that it joins. The first node has none, and starts the epmd. */
  peers: readonly string[];
  /** Both the user's password and Erlang's cookie. */
  secret: string;
  epmdPort: number;
}

/** Starts a RabbitMQ node on loopback that keeps everything in this folder. */
export async function startRabbitMq(
  supervisor: Supervisor,
  folder: string,
  options: RabbitMqOptions,
): Promise<PrivateServer> {
  const { install, managementPort, cluster } = options;
  const password = cluster?.secret ?? keptSecret(join(folder, 'password'));
  const port = await keptPort(join(folder, 'port'));
  const epmdPort = String(cluster?.epmdPort ?? (await freePort()));
  const distributionPort = String(await freePort());
  const data = join(folder, 'data');
  const bootedMark = join(folder, 'booted');
  const plugins = managementPort === undefined ? '' : 'rabbitmq_management';
  writePrivateFile(join(folder, 'enabled_plugins'), `[${plugins}].\n`);
  writePrivateFile(join(folder, 'rabbitmq.conf'), configuration(port, password, options));

  if (!cluster?.peers.length) {
    supervisor.start({
      name: 'epmd',
      command: install.epmd,
      args: ['-address', '127.0.0.1', '-port', epmdPort],
      env: install.env,
      stopOrder: 11,
    });
  }
  const child = supervisor.start({
    name: 'RabbitMQ',
    command: install.server,
    args: [],
    cwd: folder,
    env: {
      ...install.env,
      HOME: folder,
      LANG: 'C.UTF-8',
      ERL_AFLAGS: cluster ? ERLANG_FLAGS : `${ERLANG_FLAGS} ${LONE_NODE_FLAGS}`,
      ERL_CRASH_DUMP_SECONDS: '0',
      ERL_EPMD_ADDRESS: '127.0.0.1',
      ERL_EPMD_PORT: epmdPort,
      RABBITMQ_NODENAME: `${cluster?.name ?? 'holdfast'}@localhost`,
      RABBITMQ_DIST_PORT: distributionPort,
      RABBITMQ_CONFIG_FILE: join(folder, 'rabbitmq.conf'),
      RABBITMQ_CONF_ENV_FILE: join(folder, 'rabbitmq-env.conf'),
      RABBITMQ_ADVANCED_CONFIG_FILE: join(folder, 'advanced.config'),
      RABBITMQ_ENABLED_PLUGINS_FILE: join(folder, 'enabled_plugins'),
      RABBITMQ_MNESIA_BASE: data,
      RABBITMQ_LOG_BASE: join(folder, 'log'),
      RABBITMQ_SCHEDULER_BIND_TYPE: 'u',
      // Makes the script replace itself with the node, so that the child is the node itself.
      RUNNING_UNDER_SYSTEMD: 'true',
    },
    stopOrder: 10,
    noise: ERLANG_REPORT_DETAIL,
    beforeStart() {
      // A first boot that was cut short may have made a database without the user in it.
      if (!fs.existsSync(bootedMark)) fs.rmSync(data, { recursive: true, force: true });
      fs.rmSync(join(folder, '.erlang.cookie'), { force: true });
      if (cluster) writePrivateFile(join(folder, '.erlang.cookie'), cluster.secret);
    },
  });

  const url = `amqp://holdfast:${password}@127.0.0.1:${port}`;
  const ready = async (): Promise<void> => {
    await supervisor.waitFor('RabbitMQ', () => reachBroker(url));
    writePrivateFile(bootedMark, '');
  };
  return { url, child, ready };
}

function configuration(port: number, password: string, options: RabbitMqOptions): string {
  const { managementPort, cluster } = options;
  const peers = (cluster?.peers ?? []).map((name, index): [string, string] => [
    `cluster_formation.classic_config.nodes.${index + 1}`,
    `${name}@localhost`,
  ]);
  const settings = {
    'listeners.tcp.default': `127.0.0.1:${port}`,
    default_user: 'holdfast',
    default_pass: password,
    'log.file': false,
    'log.console': true,
    'log.console.level': 'warning',
    // Nothing reads them, but each connection, channel and queue takes its own at this interval.
    collect_statistics_interval: 600_000,
    ...Object.fromEntries(peers),
    ...(managementPort === undefined
      ? {}
      : { 'management.tcp.ip': '127.0.0.1', 'management.tcp.port': managementPort }),
  };
  return Object.entries(settings)
    .map(([key, value]) => `${key} = ${String(value)}\n`)
    .join('');
}

/** Signs in once, and leaves. */
export async function reachBroker(url: string): Promise<void> {
  const connection = await connect(url, { timeout: 5000 });
  connection.on('error', () => undefined);
  await connection.close();
}
