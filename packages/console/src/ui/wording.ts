const NUMBER = new Intl.NumberFormat();
const TIME = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'medium' });

export function formatNumber(value: number): string {
  return NUMBER.format(value);
}

export function formatTime(at: string | number): string {
  return TIME.format(new Date(at));
}

export function formatDuration(durationMs: number): string {
  const seconds = Math.floor(durationMs / 1000);
  if (seconds < 60) return `${seconds} s`;
  if (seconds < 2 * 3600) return `${Math.floor(seconds / 60)} min`;
  if (seconds < 2 * 86_400) return `${Math.floor(seconds / 3600)} h`;
  return `${Math.floor(seconds / 86_400)} days`;
}

/** "1 unit", "3 units". */
export function count(quantity: number, one: string, many = `${one}s`): string {
  return `${formatNumber(quantity)} ${quantity === 1 ? one : many}`;
}
