export type { components, operations, paths } from './api.generated.ts';
export { createClient, type ClientOptions, type HoldfastClient } from './client.ts';
export type { SessionStore } from './guest-session.ts';
export type { Hooks } from './hooks.ts';
export { NoAnswerError, type RetryOptions } from './retries.ts';
export type * from './schemas.ts';
