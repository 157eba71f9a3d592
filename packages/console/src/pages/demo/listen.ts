import type { LiveMessage, LiveRequest } from '@holdfast/contracts';
import type { Identity } from '../../api/api.ts';
import { queryClient } from '../../api/live.ts';

const RECONNECT_MS = 3000;

const CHANGES: LiveMessage['type'][] = [
  'availability.changed',
  'cart.updated',
  'order.updated',
  'auction.updated',
  'auction.won',
  'auction.lost',
  'offer.updated',
];

/** Reads the page again at each change that the WebSocket tells of. Without it, polls still do. */
export function listen({ guest, token }: Identity, productId: string): () => void {
  let socket: WebSocket;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const connect = (): void => {
    socket = new WebSocket(`${location.origin.replace(/^http/, 'ws')}/ws`);
    const auth: LiveRequest = { type: 'auth', sessionId: guest, token, productIds: [productId] };
    socket.onopen = () => socket.send(JSON.stringify(auth));
    socket.onmessage = ({ data }: MessageEvent<string>) => {
      if (!CHANGES.includes((JSON.parse(data) as LiveMessage).type)) return;
      void queryClient.invalidateQueries({ queryKey: ['live'] }, { cancelRefetch: false });
    };
    socket.onclose = () => (timer = setTimeout(connect, RECONNECT_MS));
  };
  connect();
  return () => {
    clearTimeout(timer);
    socket.onclose = null;
    socket.close();
  };
}
