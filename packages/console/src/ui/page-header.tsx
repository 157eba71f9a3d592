import { ChevronLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';

interface PageHeaderProps {
  title: string;
  description?: ReactNode;
  back?: { href: string; label: string };
  actions?: ReactNode;
}

export function PageHeader({ title, description, back, actions }: PageHeaderProps): ReactNode {
  return (
    <div className="page-header">
      <title>{`${title} · Holdfast`}</title>
      <div>
        {back && (
          <Link href={back.href} className="back-link">
            <ChevronLeft size={15} aria-hidden />
            {back.label}
          </Link>
        )}
        <h1>{title}</h1>
        {description && <p className="muted">{description}</p>}
      </div>
      {actions && <div className="row">{actions}</div>}
    </div>
  );
}
