import { describe, expect, test } from '@jest/globals';
import { shop } from './shared-shop.ts';

describe('after all that trade', () => {
  test('every service agrees with its log, before and after a rebuild', async () => {
    for (const command of ['verify', 'rebuild', 'verify']) {
      const run = await shop.holdfast(command, '--json');
      expect(run).toMatchObject({ code: 0 });
      expect(JSON.parse(run.stdout).services.map(({ service }) => service)).toEqual(shop.services);
      await shop.ready();
    }
  });
});
