import type { ReactNode } from 'react';

export function Brand(): ReactNode {
  return (
    <span className="brand">
      <img src="/console/assets/icon.svg" alt="" width={28} height={28} />
      Holdfast
    </span>
  );
}
