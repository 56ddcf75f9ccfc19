import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { env } from 'node:process';
import { TIME_ZONE } from './site.js';

/** What the Tartan shell prints, given these arguments. */
export function shell(...args) {
  const options = { encoding: 'utf8', maxBuffer: 1 << 28, env: { ...env, TZ: TIME_ZONE } };
  return execFileSync(join(env.TARTAN_CHECKOUT, 'tartan'), args, options);
}
