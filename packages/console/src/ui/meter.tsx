import './meter.css';
import type { ReactNode } from 'react';
import type { Tone } from './badge.tsx';

interface MeterProps {
  label: string;
  /** A job's progress, or the use of something limited. */
  role: 'progressbar' | 'meter';
  value: number;
  max: number;
  tone: Tone;
}

export function Meter({ label, role, value, max, tone }: MeterProps): ReactNode {
  const shown = Math.min(value, max);
  return (
    <div
      className="meter"
      role={role}
      aria-label={label}
      aria-valuenow={shown}
      aria-valuemax={max}
      data-tone={tone}
    >
      <div style={{ width: `${max > 0 ? (100 * shown) / max : 0}%` }} />
    </div>
  );
}
