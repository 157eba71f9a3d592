import './controls.css';
import './surfaces.css';
import './table.css';

export * from './badge.tsx';
export * from './button.tsx';
export * from './card.tsx';
export * from './confirmed-action.tsx';
export * from './choice.tsx';
export * from './dialog.tsx';
export * from './field.tsx';
export * from './figures.tsx';
export * from './filters.tsx';
export * from './meter.tsx';
export * from './page-header.tsx';
export * from './states.tsx';
export * from './table.tsx';
export * from './time.tsx';
export * from './wording.ts';
