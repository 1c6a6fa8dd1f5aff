import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** The commit of the last release. */
export const RELEASE = '05b0973';

/** Its own `prepare.js` would install dependencies again, so its steps are run one by one. */
const BUILD_STEPS = [
  ['scripts/pregenerate/main.ts'],
  ['scripts/bundle.ts'],
  ['node_modules/astro/bin/astro.mjs', 'build'],
];

export function hasRelease(): boolean {
  try {
    execFileSync('git', ['cat-file', '-e', `${RELEASE}^{commit}`], { stdio: 'ignore' });
    return true;
  } catch {
    return false;
  }
}

/** Builds the release once, on this checkout's dependencies, and gives the path of its command. */
export function buildRelease(): string {
  const cwd = resolve('.cache', `release-${RELEASE}`);
  const stamp = join(cwd, 'built');
  if (!existsSync(stamp)) {
    console.error(`  building ${RELEASE} in ${cwd}`);
    rmSync(cwd, { recursive: true, force: true });
    mkdirSync(cwd, { recursive: true });
    const input = execFileSync('git', ['archive', RELEASE], { maxBuffer: Infinity });
    execFileSync('tar', ['-x'], { cwd, input });
    symlinkSync(resolve('node_modules'), join(cwd, 'node_modules'));
    const env = { ...process.env, ASTRO_TELEMETRY_DISABLED: '1' };
    for (const step of BUILD_STEPS) execFileSync(process.execPath, step, { cwd, env });
    writeFileSync(stamp, '');
  }
  return join(cwd, 'dist/cli.js');
}
