import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { path } from '../../api/api.ts';

export function ProductLink(props: { productId: string; name: string; sku: string }): ReactNode {
  return (
    <>
      <Link href={path`/stock/${props.productId}`}>{props.name}</Link>
      <div className="muted small">{props.sku}</div>
    </>
  );
}
