#!/usr/bin/env node
// Starts the command line on a Node that can run it. This file must itself run on any, so it is
// plain JavaScript and imports no dependency: on Node 20, better-sqlite3 crashes the process.
import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { constants } from 'node:os';
import { fileURLToPath } from 'node:url';

const ON_WINDOWS = process.platform === 'win32';
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
const PARENT_CHECK_MS = 250;

const inPackage = (path) => new URL(`../${path}`, import.meta.url);
const manifest = JSON.parse(readFileSync(inPackage('package.json'), 'utf8'));
const [leastMajor, leastMinor] = manifest.engines.node.match(/\d+/g).map(Number);
const pinned = manifest.devDependencies.node;

function isNewEnough() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  return major > leastMajor || (major === leastMajor && minor >= leastMinor);
}

/** Passes our signals to a child. Resolves to its exit code, as a shell would give it. */
function attend(child) {
  const pass = (signal) => child.kill(signal);
  for (const signal of SIGNALS) process.on(signal, pass);
  return new Promise((resolve) => {
    child.on('error', (error) => console.error(error.message));
    child.on('close', (code, signal) => {
      for (const each of SIGNALS) process.off(each, pass);
      resolve(signal ? 128 + constants.signals[signal] : code);
    });
  });
}

/** npm only finds the program. Run under npm, it would be out of the reach of signals. */
async function fetchNode() {
  const needed = `Weatherglass needs Node ${leastMajor}.${leastMinor} or later`;
  console.error(`${needed}, not ${process.versions.node}, so it runs on ${pinned} from npm.`);
  const options = ['--yes', '--prefer-offline', '--loglevel=error', `--package=node@${pinned}`];
  const question = ['node', '--print', 'process.versions.node+process.execPath'];
  const npm = spawn('npm', ['exec', ...options, '--', ...question], {
    stdio: ['ignore', 'pipe', 'inherit'],
    shell: ON_WINDOWS,
  });
  let output = '';
  npm.stdout.on('data', (chunk) => (output += chunk));
  const code = await attend(npm);
  const answer = output.trim().split('\n').pop();
  if (code === 0 && answer.startsWith(pinned)) return answer.slice(pinned.length);
  console.error(`npm did not provide Node ${pinned}. Install it yourself, then try again.`);
  return process.exit(1);
}

/** npm runs us in a shell, and some shells die of the signal that npm means for us. */
function stopWithNpm() {
  const command = process.env.npm_lifecycle_script ?? '';
  if (!command.includes('weatherglass') || /&\s*$/.test(command)) return;
  const parent = process.ppid;
  const check = setInterval(() => {
    if (process.ppid === parent) return;
    clearInterval(check);
    process.kill(process.pid, 'SIGTERM');
  }, PARENT_CHECK_MS).unref();
}

stopWithNpm();
const cli = inPackage('dist/cli.js');
if (isNewEnough()) {
  await import(cli);
} else {
  const checkoutNode = fileURLToPath(
    inPackage(`node_modules/node/bin/node${ON_WINDOWS ? '.exe' : ''}`),
  );
  const node = existsSync(checkoutNode) ? checkoutNode : await fetchNode();
  const args = [fileURLToPath(cli), ...process.argv.slice(2)];
  process.exitCode = await attend(spawn(node, args, { stdio: 'inherit' }));
}
