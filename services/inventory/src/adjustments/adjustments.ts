import type { Moment, Payload } from '@holdfast/contracts';
import { defineTable } from '@holdfast/runtime/rules';
import { isSameBatch } from '../stock/picks.ts';

/** A product's notices and write-offs that no snapshot includes yet. There is no row for none. */
export interface Adjustments {
  productId: string;
  notices: (Payload<'NOTICE_INCLUDED'> & { moment: Moment })[];
  writeOffs: (Payload<'WRITE_OFF_INCLUDED'> & { moment: Moment })[];
}

export const adjustments = defineTable<Adjustments>({
  name: 'adjustments',
  key: ['productId'],
  opens: { NOTICE_COUNTED: none, STOCK_MOVED: none },
  evolve: {
    NOTICE_COUNTED: (state, { itemId, expiresAtMs, ...notice }) => ({
      ...state,
      notices: [...state.notices, notice],
    }),
    NOTICE_INCLUDED: (state, included) =>
      unlessEmpty({
        ...state,
        notices: state.notices.filter(
          (each) => each.noticeId !== included.noticeId || !isSameBatch(each, included),
        ),
      }),
    STOCK_MOVED(state, { from, to, reason, by, ...writeOff }, { timestamp }) {
      const moment = { earliestMs: timestamp, latestMs: timestamp, warehouse: null };
      return { ...state, writeOffs: [...state.writeOffs, { ...writeOff, moment }] };
    },
    WRITE_OFF_INCLUDED: (state, { moveId }) =>
      unlessEmpty({
        ...state,
        writeOffs: state.writeOffs.filter((each) => each.moveId !== moveId),
      }),
  },
  skips: ({ type, payload }) => type === 'STOCK_MOVED' && payload.to !== 'writtenOff',
});

function none({ productId }: { productId: string }): Adjustments {
  return { productId, notices: [], writeOffs: [] };
}

function unlessEmpty(state: Adjustments): Adjustments | undefined {
  return state.notices.length + state.writeOffs.length > 0 ? state : undefined;
}
