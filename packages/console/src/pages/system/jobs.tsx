import type { Job, JobKind, ServiceHealth } from '@holdfast/contracts';
import { Hammer, ShieldCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, path } from '../../api/api.ts';
import { useAction } from '../../api/live.ts';
import { Ago, Button, ConfirmedAction, count, ErrorNote } from '../../ui/index.ts';
import { formatNumber, Meter, Note } from '../../ui/index.ts';

const WORDS: Record<JobKind, { doing: string; done: string; noun: string }> = {
  rebuild: { doing: 'Rebuilding', done: 'Rebuilt', noun: 'rebuild' },
  verify: { doing: 'Verifying', done: 'Verified', noun: 'verification' },
};

export function JobButtons({
  services,
  all,
}: {
  services: ServiceHealth[];
  all?: true;
}): ReactNode {
  const names = services.map(({ name }) => name);
  const start = (kind: JobKind) => () =>
    Promise.all(
      names.map((name) => api(path`/v1/admin/services/${name}/${kind}`, { method: 'POST' })),
    );
  const verify = useAction(start('verify'));
  const running = new Set(
    services.flatMap(({ job }) => (job?.state === 'running' ? job.kind : [])),
  );
  return (
    <>
      <Button
        icon={ShieldCheck}
        busy={verify.isPending || running.has('verify')}
        onClick={() => verify.mutate()}
      >
        {all ? 'Verify all' : 'Verify'}
      </Button>
      <ConfirmedAction
        label={all ? 'Rebuild all' : 'Rebuild'}
        icon={Hammer}
        question={`Rebuild ${all ? 'every service' : names.join()}?`}
        act={start('rebuild')}
      >
        The read model is folded from the log beside the live one, and then takes its place. The
        shop keeps selling, and nothing is sent to a warehouse or a subscriber.
      </ConfirmedAction>
      <ErrorNote error={verify.error} />
    </>
  );
}

export function JobReport({ job }: { job: Job }): ReactNode {
  const { kind, state, position, head, differences, differenceCount } = job;
  const { doing, done, noun } = WORDS[kind];
  const ended = <Ago at={job.endedAt ?? job.startedAt} />;
  if (state === 'running') {
    return (
      <div className="job-progress">
        <span>
          {doing}: {formatNumber(position)} of {count(head, 'event')}
        </span>
        <Meter role="progressbar" label={doing} value={position} max={head} tone="info" />
      </div>
    );
  }
  if (state === 'failed') {
    return (
      <Note tone="bad">
        The {noun} failed {ended}. {job.error}
      </Note>
    );
  }
  if (differenceCount === 0) {
    const outcome = kind === 'verify' ? 'with no differences' : `from ${count(position, 'event')}`;
    return (
      <Note tone="good">
        {done} {ended}, {outcome}.
      </Note>
    );
  }
  return (
    <>
      <Note tone="bad">
        {done} {ended}, with {count(differenceCount, 'difference')}. A rebuild repairs a row that
        differs from the log.
      </Note>
      <ul className="differences" aria-label="Differences" tabIndex={0}>
        {differences.map((difference, index) => (
          <li key={index}>{difference}</li>
        ))}
        {differenceCount > differences.length && (
          <li>And {formatNumber(differenceCount - differences.length)} more.</li>
        )}
      </ul>
    </>
  );
}
