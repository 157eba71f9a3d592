interface Answer {
  status: number;
  body: { code?: string };
}

interface Line {
  productId: string;
  quantity: number;
}

/** As in `201` or `409 CART_EMPTY`. */
export function outcome({ status, body }: Answer): string {
  return body.code === undefined ? String(status) : `${status} ${body.code}`;
}

export function countOutcomes(answers: Answer[]): Record<string, number> {
  const counts: Record<string, number> = {};
  for (const name of answers.map(outcome)) counts[name] = (counts[name] ?? 0) + 1;
  return counts;
}

export function lines(items: Line[]): [string, number][] {
  return items.map(({ productId, quantity }) => [productId, quantity]);
}

export function atOnce<Result>(count: number, act: (index: number) => Promise<Result>) {
  return Promise.all(Array.from({ length: count }, (_, index) => act(index)));
}
