import type { DeadLetter, RuntimeOutput } from '@holdfast/contracts';
import { RotateCw, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, path } from '../../api/api.ts';
import { useAction, useLivePage } from '../../api/live.ts';
import {
  Ago,
  Button,
  Card,
  ConfirmedAction,
  ErrorNote,
  Loaded,
  Note,
  Pager,
} from '../../ui/index.ts';

export function ParkedMessages({ service }: { service: string }): ReactNode {
  const route = path`/v1/admin/services/${service}/dead-letters`;
  const { page, paging } = useLivePage<DeadLetter>(route, { query: { limit: 10 } });
  return (
    <Card
      title={`Parked at ${service}`}
      description="Messages that it could not parse, the oldest first."
      flush
    >
      <Loaded query={page}>
        {({ data }) => (
          <ul className="parked">
            {data.map((letter) => (
              <Parked key={letter.id} route={`${route}/${letter.id}`} letter={letter} />
            ))}
          </ul>
        )}
      </Loaded>
      <Pager {...paging} />
    </Card>
  );
}

function Parked({ route, letter }: { route: string; letter: DeadLetter }): ReactNode {
  const { id, parkedAt, address, reason, body } = letter;
  const retry = useAction(() =>
    api<RuntimeOutput<'RETRY_DEAD_LETTER'>>(`${route}/retry`, { method: 'POST' }),
  );
  return (
    <li className="stack">
      <div className="parked-head">
        <div>
          <strong>{reason}</strong>
          <p className="muted small">
            Message {id}, sent to <code>{address}</code> <Ago at={parkedAt} />
          </p>
        </div>
        <div className="row">
          <Button icon={RotateCw} busy={retry.isPending} onClick={() => retry.mutate()}>
            Retry
          </Button>
          <ConfirmedAction
            label="Discard"
            icon={Trash2}
            variant="danger"
            question={`Discard message ${id}?`}
            act={() => api(route, { method: 'DELETE' })}
          >
            It is deleted, and cannot be brought back.
          </ConfirmedAction>
        </div>
      </div>
      {body !== '' && <pre tabIndex={0}>{body}</pre>}
      <ErrorNote error={retry.error} />
      {retry.data?.delivered === false && (
        <Note tone="warning">It stays parked. {retry.data.reason}</Note>
      )}
    </li>
  );
}
