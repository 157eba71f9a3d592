import type { components } from './api.generated.ts';

export type Schemas = components['schemas'];

export type Cart = Schemas['Cart'];
export type Order = Schemas['Order'];
export type Product = Schemas['Product'];
export type Problem = Schemas['Problem'];
