import { expect, test } from '@jest/globals';
import { readOrderReports } from './order-reports.ts';

const shipment = (status, quantity, committed) => ({
  status,
  products: [{ reference_id: 'A', inventory_items: [{ quantity, quantity_committed: committed }] }],
});
const order = (status, shipments) => ({
  reference_id: 'sub-1',
  status,
  products: [{ reference_id: 'A', quantity: 5 }],
  shipments,
});

test.each([
  ['with no shipment yet', 'Processing', null, 'accepted'],
  ['committed in part', 'Processing', [shipment('Processing', 5, 4)], 'accepted'],
  ['whose shipments leave units out', 'Processing', [shipment('Processing', 4, 4)], 'accepted'],
  ['on hold', 'Processing', [shipment('OnHold', 5, 5)], 'accepted'],
  ['committed', 'Processing', [shipment('LabeledCreated', 5, 5)], 'allocated'],
  [
    'moved to another site',
    'Processing',
    [shipment('Cancelled', 5, 0), shipment('Processing', 5, 5)],
    'allocated',
  ],
  [
    'half sent',
    'PartiallyFulfilled',
    [shipment('Completed', 2, 0), shipment('Processing', 3, 3)],
    'allocated',
  ],
  [
    'half waiting',
    'PartiallyFulfilled',
    [shipment('Completed', 2, 0), shipment('Exception', 3, 0)],
    'accepted',
  ],
  ['sent', 'Fulfilled', [shipment('Completed', 5, 0)], 'shipped'],
])('an order %s has no shortage, and its status says so', (_, written, shipments, status) => {
  expect(readOrderReports([order(written, shipments)])).toMatchObject({
    reports: [{ status, shortages: [] }],
    warnings: [],
  });
});

test('the units of a cancelled shipment that none replaces are short', () => {
  const shipments = [shipment('Completed', 2, 0), shipment('Cancelled', 3, 0)];
  expect(readOrderReports([order('PartiallyFulfilled', shipments)]).reports).toMatchObject([
    { status: 'shipped', shortages: [{ itemId: 'A', batchId: null, quantity: 3 }] },
  ]);
});

test.each([
  [order('Exception', [shipment('Exception', 5, 1)]), 'is in Exception'],
  [order('ImportReview', []), 'is in ImportReview'],
  [order('Teleported', []), 'unknown status "Teleported"'],
  [order('Processing', [shipment('Processing', 'five', 5)]), 'is unreadable'],
])('a stuck or unreadable order is accepted and no more (%#)', (written, warning) => {
  expect(readOrderReports([written])).toMatchObject({
    reports: [{ submissionId: 'sub-1', status: 'accepted', shortages: [] }],
    warnings: [expect.stringContaining(warning)],
  });
});

test("an order is dated by its shipments' last change", () => {
  const shipments = [
    { last_update_at: '2026-01-05T10:00:00.1234567+00:00' },
    { last_update_at: null, created_date: '2026-01-05T09:00:00Z' },
  ];
  expect(readOrderReports([order('Cancelled', shipments), null]).reports).toMatchObject([
    { status: 'cancelled', updatedAtMs: Date.UTC(2026, 0, 5, 10, 0, 0, 123) },
  ]);
});
