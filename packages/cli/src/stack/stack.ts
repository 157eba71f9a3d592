import type { WrittenSettings } from '@holdfast/contracts';

export interface StackOptions {
  dataDir: string;
  /** 127.0.0.1 by default. */
  host?: string;
  /** A free one by default, or if 0. */
  port?: number;
  /** Unless they have a `warehouses` key, the sample warehouse is started too. */
  settings?: WrittenSettings;
  /** Gets each line of progress and of the services' logs. */
  output: (line: string) => void;
  /** Where DATABASE_URL, AMQP_URL and the operator key are looked up. By default, nowhere. */
  variables?: NodeJS.ProcessEnv;
  /** With false, the services share one process, and there are no outside subscribers. */
  broker?: boolean;
  /** Abandons a start that is under way. */
  signal?: AbortSignal;
}

export interface Stack {
  url: string;
  operatorKey: string;
  /** Null without a broker. */
  amqpUrl: string | null;
  /** Null if every service has a URL of its own. */
  databaseUrl: string | null;
  stop(): Promise<void>;
}
