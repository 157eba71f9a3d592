import type { ServiceHealth } from '@holdfast/contracts';
import type { ReactNode } from 'react';
import { Badge, Card, count, Figures, formatNumber, Note } from '../../ui/index.ts';
import { JobButtons, JobReport } from './jobs.tsx';

type Follower = ServiceHealth['followers'][number];

export function ServiceCard({ service }: { service: ServiceHealth }): ReactNode {
  const { name, error, position, outboxDepth, parkedCount, followers, job } = service;
  return (
    <Card title={name} actions={<JobButtons services={[service]} />}>
      {error && <Note tone="bad">{error}</Note>}
      <Figures
        figures={[
          { label: 'Events', value: known(position) },
          { label: 'Outbox', value: known(outboxDepth) },
          { label: 'Parked', value: known(parkedCount), tone: parkedCount ? 'warning' : undefined },
        ]}
      />
      {followers.length > 0 && (
        <ul className="followers" aria-label="Followed logs">
          {followers.map((follower) => (
            <li key={follower.source}>
              <span>
                <span className="muted">Follows</span> {follower.source}
              </span>
              <Lag {...follower} />
              {follower.error && <Note tone="bad">{follower.error}</Note>}
            </li>
          ))}
        </ul>
      )}
      {job && <JobReport job={job} />}
    </Card>
  );
}

function Lag({ lag, error }: Follower): ReactNode {
  if (error !== null) return <Badge tone="bad">Stopped</Badge>;
  if (lag === null) return <Badge>Lag unknown</Badge>;
  if (lag === 0) return <Badge tone="good">Up to date</Badge>;
  return <Badge tone="warning">{count(lag, 'event')} behind</Badge>;
}

function known(value: number | null): string {
  return value === null ? '–' : formatNumber(value);
}
