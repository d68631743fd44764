import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const FLAGS = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];

/** Chromium notes every 4xx on the console, and a refusal is an ordinary answer here. */
const REFUSAL_NOTE = /^Failed to load resource: .* status of (?:400|401|422)/;

function executablePath() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found = process.env.CHROMIUM ?? NAMES.flatMap((name) => folders.map((at) => join(at, name))).find(existsSync);
  if (!found) throw new Error('There is no chromium on PATH. Install it, or give its path in CHROMIUM.');
  return found;
}

/**
 * Returns `open(url, contextOptions)`, which gives a fresh page. A test fails if one of its pages logs an error, breaks
 * the content security policy, opens a dialog or asks anything of another origin.
 */
export function useBrowser() {
  let browser;
  const faults = [];
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: executablePath(), args: FLAGS });
  }, 60_000);
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(() => browser?.close());

  return async (url, options = {}) => {
    const { origin } = new URL(url);
    const context = await browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'], ...options });
    context.setDefaultTimeout(20_000);
    await context.route(
      (target) => target.origin !== origin,
      (route) => {
        faults.push(`Request to ${route.request().url()}`);
        return route.abort();
      },
    );
    await context.addInitScript(
      `addEventListener('securitypolicyviolation', (e) => console.error('CSP', e.violatedDirective, e.blockedURI))`,
    );
    const page = await context.newPage();
    page.on(
      'console',
      (note) => note.type() === 'error' && !REFUSAL_NOTE.test(note.text()) && faults.push(note.text()),
    );
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('dialog', (dialog) => faults.push(`Dialog ${dialog.message()}`) && dialog.dismiss());
    await page.goto(url);
    return page;
  };
}

export const eventually = (read) => expect.poll(read, { timeout: 20_000 });

export const textOf = (page, selector) => eventually(() => page.locator(selector).innerText());

export const clipboardOf = (page) => page.evaluate('navigator.clipboard.readText()');
