import { judgeSnapshot, type PageTimes } from './snapshot-time.ts';

const NOW = 100_000_000;
const HOUR = 3_600_000;

function page(asOfMs: number | null, fetchedMs: number | null, requestedAtMs = NOW): PageTimes {
  return { asOfMs, fetchedMs, requestedAtMs, receivedAtMs: requestedAtMs + 200 };
}

/** Judges each pull in turn against the one before, and returns the last, which is believed. */
function believed(...pulls: PageTimes[][]) {
  return pulls.reduce<Parameters<typeof judgeSnapshot>[1]>((last, pages) => {
    const verdict = judgeSnapshot(pages, last);
    if (!('time' in verdict)) throw new Error(`Not believed: ${JSON.stringify(verdict)}`);
    return verdict;
  }, null)!;
}

test.each([0, HOUR, -HOUR])(
  'a snapshot is dated by its age, back from when our request began, with the clock %d ms off',
  (offsetMs) => {
    const asOfMs = NOW + offsetMs - 5000;
    expect(believed([page(asOfMs, NOW + offsetMs)]).time).toStrictEqual({
      earliestMs: NOW - 5000,
      latestMs: NOW - 4800,
      receivedAtMs: NOW + 200,
      warehouse: { earliestMs: asOfMs, latestMs: asOfMs },
      clockWentBackAtMs: 0,
    });
  },
);

test('pages make a span from the earliest to the latest', () => {
  expect(believed([page(500, 500), page(1500, 1500, NOW + 1000)]).time).toStrictEqual({
    earliestMs: NOW,
    latestMs: NOW + 1200,
    receivedAtMs: NOW + 1200,
    warehouse: { earliestMs: 500, latestMs: 1500 },
    clockWentBackAtMs: 0,
  });
});

test('a snapshot with an undated page has only our times', () => {
  const { time } = believed([page(500, 500), page(null, null)]);
  expect([time.earliestMs, time.latestMs, time.warehouse]).toStrictEqual([NOW, NOW + 200, null]);
});

test('an older snapshot than the last is ignored', () => {
  expect(judgeSnapshot([page(499, 700)], believed([page(500, 600)]))).toStrictEqual({
    ignored: "The snapshot is as of 499, before the last one's 500.",
  });
});

test('a repeated snapshot is believed, and is no younger for being fetched again', () => {
  const { time } = believed([page(500, 500)], [page(500, 9500, NOW + 9000)]);
  expect([time.earliestMs, time.receivedAtMs]).toStrictEqual([NOW, NOW + 9200]);
});

test('an older snapshot is believed if the clock itself went back, which is remembered', () => {
  const pulls = [[page(HOUR, HOUR)], [page(10, 10, NOW + 1000)], [page(20, 20, NOW + 2000)]];
  expect(believed(...pulls).time.clockWentBackAtMs).toBe(NOW + 1200);
});

test.each([page(5000, 1000), page(NOW + 25 * HOUR, null)])(
  'a count dated in the future is refused: %j',
  (future) => {
    expect(judgeSnapshot([page(500, 500), future], null)).toStrictEqual({
      refused: expect.stringContaining(`dated ${future.asOfMs}`),
    });
  },
);

test('without fetchedTimestamp, a clock an hour ahead dates no count after our request', () => {
  expect(believed([page(NOW + HOUR, null)]).time.earliestMs).toBe(NOW);
});
