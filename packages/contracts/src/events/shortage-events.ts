import { z } from 'zod';
import { epochMs, money, units } from '../values.ts';
import { orderLine, owner, pricedLine } from './parts.ts';

/** Why a shortage ended as it did: by the buyer's choice, or what stood in the way of that. */
export const remedyReason = z.enum(['chosen', 'noSubstitute', 'noPrice', 'cancellationRequested']);
export type RemedyReason = z.infer<typeof remedyReason>;

const shortageName = z.object({ orderId: z.string(), shortageId: z.string() });
const ofShortage = shortageName.extend({ owner });
const shortUnits = ofShortage.extend({ productId: z.string(), quantity: units });

/** Logged by commerce. Each shortage ends once: cancelled, credited or substituted. */
export const shortageEvents = {
  /** `unitPrice` and `category` are those of the ordered line, even if a substitute is short. */
  SHORTAGE_OPENED: shortUnits.extend({
    submissionId: z.string(),
    unitPrice: money.nullable(),
    category: z.string().nullable(),
    substitutesTried: units,
  }),
  SHORTAGE_CANCELLED: shortUnits.extend({ reason: remedyReason }),
  SHORTAGE_CREDITED: shortUnits.extend({ reason: remedyReason, amount: money }),
  /** Releases the substitute, which is the one line of `items`, to its warehouse. */
  SHORTAGE_SUBSTITUTED: shortUnits.extend({ placedAtMs: epochMs, items: z.array(pricedLine) }),

  /** The catalog is searched a page at a time. A null cursor is its start. */
  SUBSTITUTE_SOUGHT: ofShortage.extend({
    category: z.string(),
    maxPrice: money.nullable(),
    cursor: z.string().nullable(),
  }),
  /** `candidates` are product ids, best first. */
  SUBSTITUTE_REQUESTED: ofShortage.extend({
    quantity: units,
    candidates: z.array(z.string()),
    nextCursor: z.string().nullable(),
  }),
  /** Its stock was committed, but it will not be released. */
  SUBSTITUTE_WITHDRAWN: ofShortage.extend({ item: orderLine }),
};

/** Logged by inventory: one of them for each request. */
export const substituteAnswers = {
  SUBSTITUTE_COMMITTED: shortageName.extend({ item: orderLine }),
  SUBSTITUTE_REFUSED: shortageName,
};
