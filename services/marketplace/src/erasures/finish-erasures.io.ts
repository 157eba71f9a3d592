import { event } from '@holdfast/contracts';
import type { WorkerContext } from '@holdfast/runtime';
import { everyPage, personalData, type Draft } from '@holdfast/runtime/rules';
import { forgetFiles } from '../files/change-files.ts';
import { forgetImages } from '../images/change-images.ts';
import { endListing } from '../listings/end-listing.ts';
import { listings } from '../listings/listings.ts';
import { forgetCollections } from '../watchlists/forget.ts';
import { erasures, type Erasure } from './erasures.ts';

export async function finishErasures(context: WorkerContext): Promise<void> {
  const changed = context.watch(erasures);
  while (!context.signal.aborted) {
    for await (const page of everyPage(context.reader, erasures, 'id', (row) => row.erasureId)) {
      for (const erasure of page) await erase(context, erasure);
    }
    await changed.wait(Infinity);
  }
}

/** Each step may be repeated, as it is after a restart. */
async function erase(context: WorkerContext, erasure: Erasure): Promise<void> {
  const { reader } = context;
  const { erasureId, owner, requestedAtMs } = erasure;
  const commit = (decide: (draft: Draft) => void): Promise<void> =>
    context.execute(decide, erasureId);
  for await (const page of everyPage(reader, listings, 'id', (row) => row.listingId, { owner })) {
    await Promise.all(
      page.map(({ listingId }) =>
        commit((draft) => {
          endListing(draft, listingId, 'deleted');
          forgetImages(draft, listingId);
        }),
      ),
    );
  }
  await commit((draft) => forgetCollections(draft, owner));
  await commit((draft) => forgetFiles(draft, owner));
  for await (const page of everyPage(reader, personalData, 'id', ({ id }) => id, { owner })) {
    await commit((draft) => {
      for (const { id } of page) draft.forgetPersonalData(id);
    });
  }
  await context.forgetRequests(owner, requestedAtMs);
  await commit((draft) =>
    draft.record(event('MARKETPLACE_ERASURE_CONFIRMED', { erasureId, owner })),
  );
}
