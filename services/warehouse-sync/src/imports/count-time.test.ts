import { asOfInName, countSpan } from './count-time.ts';

const HOUR = 3600e3;
const NOW = Date.parse('2027-03-04T12:00:00Z');

test.each([
  [{ asOf: 'now' }, 0, 0],
  [{ asOf: '2h' }, 2, 2],
  [{ asOf: '2027-03-04T10:00:00+01:00', savedAt: '2027-03-04T11:00:00Z' }, 3, 3],
  [{ asOf: '2027-03-04T12:00:00.900Z' }, 0, 0],
  [{}, 24, 0],
  [{ savedAt: '2027-03-04T11:00:00Z' }, 25, 1],
  [{ savedAt: '2030-01-01T00:00:00Z' }, 24, 0],
])('a count with %j is between %i and %i hours old', (said, most, least) => {
  expect(countSpan(said, NOW, 24 * HOUR)).toStrictEqual({
    earliestMs: NOW - most * HOUR,
    latestMs: NOW - least * HOUR,
  });
});

test('a count from the future is refused', () => {
  expect(() => countSpan({ asOf: '2027-03-04T12:01:00Z' }, NOW, HOUR)).toThrow('in the future');
});

test.each([
  ['stock-20270304T0900Z.csv', '2027-03-04T09:00:00Z'],
  ['2027-03-04T09-00-30Z stock.xlsx', '2027-03-04T09:00:30Z'],
  ['stock-20270304T0900.csv', undefined],
])('the name %s dates its count %s', (name, asOf) => {
  expect(asOfInName(name)).toBe(asOf);
});
