import './filters.css';
import type { ReactNode } from 'react';

interface FiltersProps {
  label: string;
  /** Labels by value. */
  options: Record<string, string>;
  value: string;
  onChange: (value: string) => void;
}

/** More options than a `Choice` has room for. They wrap on a phone. */
export function Filters({ label, options, value, onChange }: FiltersProps): ReactNode {
  return (
    <div className="filters" role="group" aria-label={label}>
      {Object.entries(options).map(([option, text]) => (
        <button
          key={option}
          type="button"
          aria-pressed={option === value}
          onClick={() => onChange(option)}
        >
          {text}
        </button>
      ))}
    </div>
  );
}
