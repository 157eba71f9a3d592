import {
  deadLetter,
  deadLetterRetry,
  type DeadLetter,
  type ServiceName,
} from '@holdfast/contracts';
import { askGateway, everyGatewayPage, findGateway } from '../gateway-client.ts';
import { printLines } from '../terminal.ts';
import { readStatus } from './shop-status.ts';

const SHOWN_CHARACTERS = 100;

const pathOf = (service: ServiceName): string => `/v1/admin/services/${service}/dead-letters`;

export async function list({ json }: { json?: boolean }): Promise<void> {
  const gateway = findGateway();
  const data: (DeadLetter & { service: ServiceName })[] = [];
  for (const { name: service } of (await readStatus(gateway)).services) {
    for await (const page of everyGatewayPage(gateway, pathOf(service), deadLetter)) {
      data.push(...page.map((letter) => ({ service, ...letter })));
    }
  }
  const lines = data.flatMap(({ service, id, parkedAt, address, reason, body }) => [
    `${service} ${id}  ${parkedAt}  ${address}`,
    `  ${reason}`,
    `  ${JSON.stringify(body.slice(0, SHOWN_CHARACTERS))}`,
  ]);
  if (json) printLines([JSON.stringify({ data })]);
  else printLines(lines.length > 0 ? lines : ['No message is parked.']);
}

export async function retry(service: ServiceName, id: number): Promise<void> {
  const request = { method: 'POST', answer: deadLetterRetry } as const;
  const { reason } = await askGateway(findGateway(), `${pathOf(service)}/${id}/retry`, request);
  if (reason !== null) throw new Error(`It still cannot be parsed, and stays parked: ${reason}`);
  printLines(['Delivered.']);
}

export async function discard(service: ServiceName, id: number): Promise<void> {
  await askGateway(findGateway(), `${pathOf(service)}/${id}`, { method: 'DELETE' });
  printLines(['Discarded.']);
}
