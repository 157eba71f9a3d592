import { expect, test } from '@jest/globals';
import { readStatusReports } from './status-reports.ts';

const allocated = { id: 'a', status: 'allocated', updatedAt: 9, allocatedAt: 8 };

test('a report gives its times and what was short, in whole units', () => {
  const shortages = [
    { id: 'kush', batchId: 'B', quantity: 1.5 },
    { id: 'gelato', quantity: 0 },
  ];
  expect(readStatusReports([{ ...allocated, shortages }])).toEqual({
    reports: [
      {
        submissionId: 'a',
        status: 'allocated',
        updatedAtMs: 9,
        allocatedAtMs: 8,
        shortages: [{ itemId: 'kush', batchId: 'B', quantity: 2 }],
      },
    ],
    warnings: [],
  });
});

test.each([
  [{ status: 'picking' }, 'the status "picking"'],
  [{ shortages: 'some' }, 'unreadable shortages'],
  [{ shortages: [{ id: 'kush' }] }, 'unreadable shortages'],
])('a report with %j proves acceptance and no more', (fields, cause) => {
  expect(readStatusReports([{ ...allocated, ...fields }])).toMatchObject({
    reports: [{ status: 'accepted', allocatedAtMs: null, shortages: [] }],
    warnings: [expect.stringContaining(cause)],
  });
});

test('a report without an id blocks no other, and an unreadable time is no time', () => {
  const { reports, warnings } = readStatusReports([null, { ...allocated, allocatedAt: 'soon' }]);
  expect(reports).toMatchObject([{ status: 'allocated', updatedAtMs: 9, allocatedAtMs: null }]);
  expect(warnings).toHaveLength(2);
});
