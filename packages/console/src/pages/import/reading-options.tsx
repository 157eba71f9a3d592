import type { ReadOptions } from '@holdfast/contracts';
import type { ReactNode } from 'react';
import { Field } from '../../ui/index.ts';

interface Option {
  label: string;
  choices?: Record<string, string>;
}

const OPTIONS: Record<keyof ReadOptions, Option> = {
  skuColumn: { label: 'SKU column' },
  quantityColumn: { label: 'Quantity column' },
  batchColumn: { label: 'Batch column' },
  expiryColumn: { label: 'Expiry column' },
  sheet: { label: 'Sheet' },
  location: { label: 'Location' },
  dateOrder: {
    label: 'Date order',
    choices: { dmy: 'Day first', mdy: 'Month first', ymd: 'Year first' },
  },
  decimal: { label: 'Decimal mark', choices: { point: 'Point: 1.5', comma: 'Comma: 1,5' } },
  repeats: { label: 'Repeated rows', choices: { sum: 'Add them up', lowest: 'Take the lowest' } },
  delimiter: { label: 'Delimiter' },
  encoding: { label: 'Encoding' },
};

/** Fields that settle what a file leaves ambiguous. */
export function ReadingOptions({ only }: { only?: (keyof ReadOptions)[] }): ReactNode {
  const shown = Object.entries(OPTIONS).filter(
    ([name]) => only?.some((each) => each === name) ?? true,
  );
  return (
    <details>
      <summary>How to read the file</summary>
      <div className="fields">
        {shown.map(([name, { label, choices }]) => (
          <Field key={name} label={label}>
            {choices ? (
              <select name={name}>
                <option value="">Detect</option>
                {Object.entries(choices).map(([value, text]) => (
                  <option key={value} value={value}>
                    {text}
                  </option>
                ))}
              </select>
            ) : (
              <input name={name} placeholder="Detect" />
            )}
          </Field>
        ))}
      </div>
    </details>
  );
}
