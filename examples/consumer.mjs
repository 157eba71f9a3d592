// Saves each of Holdfast's public events as a file, once.
//
//   AMQP_URL=amqp://… node consumer.mjs <queue> <folder> [<event type>…]
import fs from 'node:fs';
import { join } from 'node:path';
import { connect } from 'amqplib';

const [queue, folder, ...types] = process.argv.slice(2);
if (!process.env.AMQP_URL || !folder) {
  console.error('Usage: AMQP_URL=amqp://… node consumer.mjs <queue> <folder> [<event type>…]');
  process.exit(2);
}
fs.mkdirSync(folder, { recursive: true });

const connection = await connect(process.env.AMQP_URL);
connection.on('error', (error) => console.error(error.message));
connection.on('close', () => stop('The connection closed.'));
const channel = await connection.createChannel();

// A durable queue collects events while this program is not running.
await channel.assertQueue(queue, { durable: true });
for (const type of types.length > 0 ? types : ['#']) {
  await channel.bindQueue(queue, 'inventory', type);
}
await channel.prefetch(100);
await channel.consume(queue, (message) => {
  if (message === null) stop('The queue was deleted.');
  const event = JSON.parse(message.content.toString());
  console.log(saveOnce(event) ? 'new' : 'repeat', event.id, event.type);
  // Only now: after a crash before this line, the event comes again.
  channel.ack(message);
});
console.log(`Listening on ${queue}`);

// Doing the work and noting the id must be one step. Here that is a rename. In a database, insert
// the id under a unique key, in the transaction that does the work.
function saveOnce(event) {
  const file = join(folder, `${encodeURIComponent(event.id)}.json`);
  if (fs.existsSync(file)) return false;
  fs.writeFileSync(`${file}.draft`, JSON.stringify(event), { flush: true });
  fs.renameSync(`${file}.draft`, file);
  return true;
}

function stop(reason) {
  console.error(`${reason} Start again to go on.`);
  process.exit(1);
}
