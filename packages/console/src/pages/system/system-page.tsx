import './system.css';
import type { ServiceHealth, ShopStatus } from '@holdfast/contracts';
import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLive } from '../../api/live.ts';
import { Badge, Card, Empty, Loaded, PageHeader } from '../../ui/index.ts';
import { JobButtons } from './jobs.tsx';
import { ParkedMessages } from './parked-messages.tsx';
import { ServiceCard } from './service-card.tsx';

export function SystemPage(): ReactNode {
  const status = useLive<ShopStatus>('/v1/admin/status', { everyMs: 1000 });
  return (
    <>
      <PageHeader
        title="Services"
        description="Each service keeps its own log, and follows those of the others."
        actions={
          status.data && (
            <>
              {status.data.ready && !status.error ? (
                <Badge tone="good">Ready</Badge>
              ) : (
                <Badge tone="bad">Not ready</Badge>
              )}
              <JobButtons services={status.data.services} all />
            </>
          )
        }
      />
      <Loaded query={status}>
        {({ services }) => (
          <>
            <div className="columns services">
              {services.map((service) => (
                <ServiceCard key={service.name} service={service} />
              ))}
            </div>
            <AllParked services={services} />
          </>
        )}
      </Loaded>
    </>
  );
}

function AllParked({ services }: { services: ServiceHealth[] }): ReactNode {
  if (services.every(({ parkedCount }) => parkedCount === 0)) {
    return (
      <Card flush>
        <Empty icon={CircleCheck} title="No message is parked">
          A message that a service cannot parse is kept here, and holds up no other.
        </Empty>
      </Card>
    );
  }
  return services
    .filter(({ parkedCount }) => (parkedCount ?? 0) > 0)
    .map(({ name }) => <ParkedMessages key={name} service={name} />);
}
