// Runs the example on greetings.tartan in the current folder, prints what its page shows, and keeps what it saves.
import { existsSync } from 'node:fs';
import { startSite } from './site.js';

const FILE = 'greetings.tartan';

const site = await startSite();
try {
  const page = await site.newPage();
  if (existsSync(FILE)) await page.route(`**/${FILE}`, (route) => route.fulfill({ path: FILE }));
  await page.goto('/example/');
  const [download] = await Promise.all([page.waitForEvent('download'), page.click('a')]);
  await download.saveAs(FILE);
  console.log((await page.textContent('pre')).trimEnd());
} finally {
  await site.close();
}
