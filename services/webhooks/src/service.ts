import { enabledServices, invalidField, ProblemError } from '@holdfast/contracts';
import { PUBLIC_EVENTS, sourceOf } from '@holdfast/contracts';
import type { EventType, LoggedEvent, Output, Settings } from '@holdfast/contracts';
import { reasonOf } from '@holdfast/runtime';
import { onDeadline, type Draft, type Reader, type Service } from '@holdfast/runtime/rules';
import { deliveries } from './deliveries/deliveries.ts';
import { endRetention, queueEvent, resend } from './deliveries/queue.ts';
import { getDelivery, listDeliveries } from './deliveries/show-deliveries.ts';
import { endpoints, roster } from './endpoints/endpoints.ts';
import { change, register, remove, rotateSecret } from './endpoints/manage-endpoints.ts';
import type { IssuedSecret } from './endpoints/manage-endpoints.ts';
import { getEndpoint, listEndpoints } from './endpoints/show-endpoints.ts';
import { AddressGuard, hostOf } from './sending/address-guard.io.ts';
import { Secrets } from './sending/secrets.io.ts';
import { sendDeliveries } from './sending/send-deliveries.io.ts';

/** Delivers public events to the endpoints that operators register. */
export function createService(shop: Settings): Service {
  const settings = shop.webhooks;
  if (settings.rootSecret === undefined) throw new Error('webhooks.rootSecret is not set.');
  const secrets = new Secrets(settings.rootSecret);
  const guard = new AddressGuard(settings.allowedNetworks);
  const queue = (draft: Draft, _: unknown, heard: LoggedEvent): void =>
    queueEvent(draft, heard, settings);
  const running = enabledServices(shop);
  const types = (Object.keys(PUBLIC_EVENTS) as EventType[]).filter((type) =>
    running.includes(sourceOf(type)),
  );
  const withSecret = async (
    reader: Reader,
    _: unknown,
    issued: IssuedSecret,
  ): Promise<Output<'REGISTER_WEBHOOK'>> => ({
    ...(await getEndpoint(reader, issued)),
    secret: secrets.reveal(issued.secret),
  });

  return {
    name: 'webhooks',
    tables: [roster, endpoints, deliveries],
    commands: {
      REGISTER_WEBHOOK: {
        decide: (draft, input) => register(draft, input, secrets.rootId),
        present: withSecret,
      },
      ROTATE_WEBHOOK_SECRET: {
        decide: (draft, { endpointId }) => rotateSecret(draft, endpointId, secrets.rootId),
        present: withSecret,
      },
      CHANGE_WEBHOOK: { decide: change, present: getEndpoint },
      DELETE_WEBHOOK: {
        decide: remove,
        present: (_, { endpointId }) => Promise.resolve({ id: endpointId }),
      },
      RESEND_DELIVERY: {
        decide: (draft, input) => resend(draft, input, settings),
        async present(reader, input) {
          const { event, ...delivery } = await getDelivery(reader, input);
          return delivery;
        },
      },
    },
    queries: {
      async CHECK_WEBHOOK_URL(_, { url }) {
        await guard.addressesOf(hostOf(url)).catch((error: unknown) => {
          throw new ProblemError(invalidField('url', reasonOf(error)));
        });
        return {};
      },
      LIST_WEBHOOKS: listEndpoints,
      GET_WEBHOOK: getEndpoint,
      LIST_DELIVERIES: listDeliveries,
      GET_DELIVERY: getDelivery,
    },
    unhurried: true,
    reactions: Object.fromEntries(types.map((type) => [type, queue])),
    deadlines: [onDeadline(deliveries, endRetention)],
    workers: [(context) => sendDeliveries(context, { settings, guard, secrets })],
  };
}
