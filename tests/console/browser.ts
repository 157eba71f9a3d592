import { join } from 'node:path';
import { afterAll, afterEach, expect } from '@jest/globals';
import type { Browser, Page } from 'playwright-core';
import { launchChromium } from './chromium.ts';

const DESKTOP = { viewport: { width: 1360, height: 900 } };
const PHONE = { viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true };

export interface Visit {
  phone?: boolean;
  dark?: boolean;
  /** False to arrive with no sign-in link. */
  signedIn?: boolean;
}

let browser: Promise<Browser> | undefined;
const pages: Page[] = [];
const faults: string[] = [];

afterEach(async () => {
  await Promise.all(pages.splice(0).map((page) => page.context().close()));
  if (faults.length > 0) throw new Error(`The page went wrong:\n${faults.splice(0).join('\n')}`);
});

afterAll(async () => (await browser)?.close());

/**
 * Opens a page of the console, such as `/stock`, in a browser profile of its own. A script's
 * error, a breach of the CSP, an `alert()` or a request to another host fails the test. Only the
 * simulated bank's page may be visited.
 */
export async function openConsole(
  shop: { url: string; operatorKey: string; stripe?: { settings: { baseUrl: string } } },
  path: string,
  { phone = false, dark = false, signedIn = true }: Visit = {},
): Promise<Page> {
  browser ??= launchChromium();
  const colorScheme = dark ? 'dark' : 'light';
  const profile = { ...(phone ? PHONE : DESKTOP), colorScheme, locale: 'en-GB' } as const;
  const page = await (await (await browser).newContext(profile)).newPage();
  pages.push(page);
  page.on('pageerror', (error) => faults.push(error.stack ?? error.message));
  page.on('console', (message) => {
    const isRefusal = message.text().startsWith('Failed to load resource');
    if (message.type() === 'error' && !isRefusal) faults.push(message.text());
  });
  page.on('dialog', (dialog) => {
    faults.push(`A script opened a dialog: ${dialog.message()}`);
    void dialog.dismiss();
  });
  page.on('request', (request) => {
    const { origin } = new URL(request.url());
    const isBanksPage =
      origin === shop.stripe?.settings.baseUrl &&
      (request.isNavigationRequest() || request.frame().url().startsWith(origin));
    if (origin !== shop.url && !isBanksPage) faults.push(`It asked for ${request.url()}`);
  });
  await page.goto(`${shop.url}/console${path}${signedIn ? `#ticket=${await ticket(shop)}` : ''}`);
  await page.getByRole('heading', { level: 1 }).waitFor();
  return page;
}

/** Checks that the page fits its screen, and saves a picture if HOLDFAST_SCREENSHOTS is a folder. */
export async function expectToFit(page: Page, name: string): Promise<void> {
  const { width } = page.viewportSize()!;
  await page.getByRole('status', { name: 'Loading' }).first().waitFor({ state: 'detached' });
  const folder = process.env.HOLDFAST_SCREENSHOTS;
  if (folder) await page.screenshot({ path: join(folder, `${name}-${width}.png`), fullPage: true });
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(width);
}

async function ticket({ url, operatorKey }: { url: string; operatorKey: string }) {
  const headers = { authorization: `Bearer ${operatorKey}` };
  const response = await fetch(`${url}/console/tickets`, { method: 'POST', headers });
  return (await response.json()).ticket;
}
