// Serves the package that is installed beside the tests on the loopback address, to headless Chromium.
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';

export const TIME_ZONE = 'America/New_York';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.wasm': 'application/wasm' };
const FLAGS = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];

export async function startSite() {
  const root = fileURLToPath(new URL('..', import.meta.resolve('@tartandb/wasm')));
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    const file = join(root, pathname.replace(/\/$/, '/index.html'));
    if (pathname === '/') response.setHeader('Content-Type', TYPES['.html']).end('<!doctype html>');
    else if (existsSync(file))
      response.setHeader('Content-Type', TYPES[extname(file)] ?? 'text/plain').end(readFileSync(file));
    else response.writeHead(404).end();
  });
  const browser = await chromium.launch({ executablePath: findChromium(), args: FLAGS });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const baseURL = `http://127.0.0.1:${server.address().port}`;
  const context = await browser.newContext({ baseURL, timezoneId: TIME_ZONE });
  return {
    newPage: () => context.newPage(),
    /** A page whose global `tartan` is the package. */
    async newLibraryPage() {
      const page = await context.newPage();
      await page.goto('/');
      await page.evaluate(async () => void (globalThis.tartan = await import('/lib/index.js')));
      return page;
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}

function findChromium() {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
  const found = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!found) throw new Error('put chromium on the PATH, or name the browser in CHROMIUM');
  return found;
}
