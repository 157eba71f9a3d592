import { Command } from 'commander';
import { registerBacktest } from './backtest/command.ts';
import { registerDeadLetters } from './commands/dead-letters.ts';
import { registerEvents, registerReplay } from './commands/events.ts';
import { registerConsole } from './commands/console.ts';
import { registerEraseCustomer } from './commands/erase-customer.ts';
import { registerExport } from './commands/export.ts';
import { registerImport } from './commands/import.ts';
import { registerImportCatalog } from './commands/import-catalog.ts';
import { registerMigrate } from './commands/migrate.ts';
import { registerRebuild } from './commands/rebuild.ts';
import { registerServe } from './commands/serve.ts';
import { registerSimulatedStripe } from './commands/simulated-stripe.ts';
import { registerSimulatedWarehouse } from './commands/simulated-warehouse.ts';
import { registerStakeReport } from './commands/stake-report.ts';
import { registerStatus, registerSync } from './commands/status.ts';
import { registerStock } from './commands/stock.ts';
import { registerToken } from './commands/token.ts';
import { registerUp } from './commands/up.ts';
import { registerDemo } from './demo/command.ts';

const VARIABLES = `
Environment:
  HOLDFAST_CONFIG         YAML or JSON settings (default: holdfast.yaml, if there is one)
  HOLDFAST_DATA_DIR       data, keys and endpoints.json (default: .holdfast)
  HOLDFAST_HOST           where the gateway listens (default: 127.0.0.1)
  HOLDFAST_PORT           its port (default: 3000)
  HOLDFAST_URL            the shop that commands act on (default: the data folder's)
  HOLDFAST_OPERATOR_KEY   the operator's key (default: made at the first start)
  HOLDFAST_LOG_LEVEL      debug, info, warn, error or silent (default: info)
  DATABASE_URL            Postgres, for a database for each service (default: a private server)
  <SERVICE>_DATABASE_URL  one service's own database, as in WAREHOUSE_SYNC_DATABASE_URL
  AMQP_URL                RabbitMQ (default: a private node)`;

export const program = new Command('holdfast')
  .description('Inventory that never oversells, however slow the warehouse')
  .showHelpAfterError('Add --help to see how it is used.')
  .addHelpText('after', VARIABLES);

// Each command imports its work when it runs, so that no process loads more than it needs.
registerUp(program);
registerServe(program);
registerMigrate(program);
registerStatus(program);
registerStock(program);
registerSync(program);
registerEvents(program);
registerReplay(program);
registerRebuild(program);
registerDeadLetters(program);
registerEraseCustomer(program);
registerConsole(program);
registerImport(program);
registerImportCatalog(program);
registerExport(program);
registerDemo(program);
registerBacktest(program);
registerStakeReport(program);
registerToken(program);
registerSimulatedWarehouse(program);
registerSimulatedStripe(program);
