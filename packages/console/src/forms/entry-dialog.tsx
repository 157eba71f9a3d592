import { useEffect, useRef, useState, type ReactNode } from 'react';
import { api, ApiError } from '../api/api.ts';
import { useAction } from '../api/live.ts';
import { useCurrency } from '../money/money.tsx';
import { Actions, Button, Dialog, ErrorNote, Form, Loaded } from '../ui/index.ts';
import { changedFields, Entries, type Texts } from './entries.ts';
import { EntryContext } from './entry.tsx';

interface EntryDialogProps {
  title: string;
  route: string;
  /** A new thing is posted whole. Otherwise it is patched with what was changed. */
  isNew: boolean;
  textsOf: (currency: string) => Texts;
  bodyOf: (entries: Entries) => object;
  /** The field that a problem is about, by its code, where the problem names none. */
  blame: Partial<Record<string, string>>;
  onClose: () => void;
  /** The fields, as `Entry` and its kin. */
  children: ReactNode;
}

/** A form that makes or edits one thing, and shows each refusal by its field. */
export function EntryDialog(props: EntryDialogProps): ReactNode {
  const query = useCurrency();
  return (
    <Dialog title={props.title} onClose={props.onClose}>
      <Loaded query={query}>
        {({ currency }) => <EntryForm {...props} currency={currency} />}
      </Loaded>
    </Dialog>
  );
}

function EntryForm(props: EntryDialogProps & { currency: string }): ReactNode {
  const { route, isNew, textsOf, bodyOf, blame, onClose, children, currency } = props;
  const [initial] = useState(() => textsOf(currency));
  const [texts, setTexts] = useState(initial);
  const save = useAction(async () => {
    const body = bodyOf(new Entries(texts, currency));
    if (isNew) return api(route, { method: 'POST', body });
    const changes = changedFields(bodyOf(new Entries(initial, currency)), body);
    return api(route, { method: 'PATCH', body: changes });
  });
  const { errors, isAllPlaced } = placeErrors(save.error, Object.keys(texts), blame);
  const set = (name: string, text: string): void => setTexts((old) => ({ ...old, [name]: text }));
  const fields = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const invalid = fields.current?.querySelector<HTMLElement>('[aria-invalid="true"]');
    invalid?.closest('details')?.setAttribute('open', '');
    invalid?.focus();
  }, [save.error]);
  useEffect(() => fields.current?.querySelector<HTMLElement>('input, select')?.focus(), []);
  return (
    <Form onSubmit={() => save.mutate(undefined, { onSuccess: onClose })}>
      <div className="stack" ref={fields}>
        <EntryContext value={{ texts, errors, currency, set }}>{children}</EntryContext>
      </div>
      {!isAllPlaced && <ErrorNote error={save.error} />}
      <Actions>
        <Button onClick={onClose}>Cancel</Button>
        <Button type="submit" variant="primary" busy={save.isPending}>
          {isNew ? 'Create' : 'Save'}
        </Button>
      </Actions>
    </Form>
  );
}

function placeErrors(
  error: Error | null,
  names: string[],
  blame: EntryDialogProps['blame'],
): { errors: Texts; isAllPlaced: boolean } {
  if (!(error instanceof ApiError)) return { errors: {}, isAllPlaced: false };
  const { code, detail, errors = [{ field: blame[code] ?? '', message: detail }] } = error.problem;
  const placed = errors.flatMap(({ field, message }) => {
    // An item of a list, as in `rules.brands[2]`, belongs to the list's field.
    const name = field.replace(/(\[\d+\]|\.\d+)$/, '');
    return names.includes(name) ? [[name, message] as const] : [];
  });
  return { errors: Object.fromEntries(placed), isAllPlaced: placed.length === errors.length };
}
