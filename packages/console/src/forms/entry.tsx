import { createContext, use, type ComponentProps, type ReactNode } from 'react';
import { Field } from '../ui/index.ts';
import type { Texts } from './entries.ts';

interface EntryState {
  texts: Texts;
  errors: Texts;
  currency: string;
  set: (name: string, text: string) => void;
}

export const EntryContext = createContext<EntryState | null>(null);

export function useEntries(): EntryState {
  const state = use(EntryContext);
  if (state === null) throw new Error('An entry must stand inside an EntryDialog.');
  return state;
}

interface EntryProps extends Pick<ComponentProps<'input'>, 'required' | 'placeholder'> {
  name: string;
  label: string;
  hint?: string;
  kind?: keyof typeof INPUTS | 'lines';
  /** Makes it a choice among these values, with their labels. */
  options?: readonly (readonly [value: string, label: string])[];
}

const INPUTS = {
  text: {},
  amount: { inputMode: 'decimal' },
  number: { inputMode: 'decimal' },
  time: { type: 'datetime-local', max: '9999-12-31T00:00' },
} satisfies Record<string, ComponentProps<'input'>>;

export function Entry(props: EntryProps): ReactNode {
  const { name, label, hint, kind = 'text', options, ...rest } = props;
  const { texts, errors, currency, set } = useEntries();
  const bound = {
    ...rest,
    value: texts[name] ?? '',
    onChange: ({ target }: { target: { value: string } }) => set(name, target.value),
  };
  const fullLabel = kind === 'amount' ? `${label}, in ${currency}` : label;
  return (
    <Field label={fullLabel} hint={hint} error={errors[name]}>
      {options ? (
        <select {...bound}>
          {options.map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </select>
      ) : kind === 'lines' ? (
        <textarea rows={2} {...bound} />
      ) : (
        <input autoComplete="off" {...INPUTS[kind]} {...bound} />
      )}
    </Field>
  );
}

export function CheckEntry({ name, label }: { name: string; label: string }): ReactNode {
  const { texts, set } = useEntries();
  return (
    <label className="check">
      <input
        type="checkbox"
        checked={texts[name] === 'true'}
        onChange={({ target }) => set(name, String(target.checked))}
      />
      {label}
    </label>
  );
}
