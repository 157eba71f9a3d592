// Passes each call on to the test that started the shop, which answers as the hook.
const relay =
  (name) =>
  async (context, { signal }) => {
    const request = { method: 'POST', body: JSON.stringify(context), signal };
    const response = await fetch(`${process.env.HOOKS_URL}/${name}`, request);
    if (!response.ok) throw new Error(await response.text());
    return response.json();
  };

export const beforeCreateCart = relay('beforeCreateCart');
export const beforeMergeCarts = relay('beforeMergeCarts');
export const beforeAddLines = relay('beforeAddLines');
export const beforeChangeLine = relay('beforeChangeLine');
export const beforeRemoveLines = relay('beforeRemoveLines');
export const validateStock = relay('validateStock');
export const beforeCheckout = relay('beforeCheckout');
export const beforeCommitStock = relay('beforeCommitStock');
export const beforeCreateOrder = relay('beforeCreateOrder');
export const computeDiscounts = relay('computeDiscounts');
export const computeVat = relay('computeVat');
export const computeShipping = relay('computeShipping');
export const decorateCart = relay('decorateCart');
