import { expect } from '@jest/globals';
import type { Locator, Page } from 'playwright-core';
import { eventually } from '../support/index.ts';
import { expectToFit } from './browser.ts';

export const region = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
export const button = (within: Page | Locator, name: string) =>
  within.getByRole('button', { name, exact: true });
export const row = (page: Page, text: string) => page.getByRole('row').filter({ hasText: text });

export async function submit(page: Page, texts: Record<string, string>) {
  for (const [label, text] of Object.entries(texts)) {
    await page.getByRole('dialog').getByLabel(label, { exact: true }).fill(text);
  }
  await page.keyboard.press('Enter');
}

export function expectText(place: Locator, text: string | RegExp) {
  return eventually(async () => expect(await place.innerText()).toMatch(text));
}

export async function expectToFitBoth(page: Page, name: string) {
  const desktop = page.viewportSize();
  await expectToFit(page, name);
  await page.setViewportSize({ width: 390, height: 844 });
  await expectToFit(page, name);
  await page.setViewportSize(desktop);
}

/** By keyboard alone. */
export async function confirm(page: Page, within: Page | Locator, name: string) {
  await button(within, name).press('Enter');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}
