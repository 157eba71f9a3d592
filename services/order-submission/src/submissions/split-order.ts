import type { SubmissionItem } from '@holdfast/contracts';

export interface SizeLimits {
  maxLines: number;
  maxUnits: number;
}

/** Fills each part before it begins the next. A line that does not fit continues there. */
export function splitOrder(items: SubmissionItem[], limits?: SizeLimits): SubmissionItem[][] {
  if (!limits) return [items];
  const parts: SubmissionItem[][] = [];
  let part: SubmissionItem[] = [];
  let room = 0;
  for (const item of items) {
    for (let left = item.quantity; left > 0;) {
      if (room === 0 || part.length === limits.maxLines) {
        [part, room] = [[], limits.maxUnits];
        parts.push(part);
      }
      const quantity = Math.min(left, room);
      part.push({ ...item, quantity });
      left -= quantity;
      room -= quantity;
    }
  }
  return parts;
}
