export * from './logger.ts';
export * from './transport/memory-transport.ts';
export * from './transport/service-client.ts';
export * from './transport/transport.ts';
