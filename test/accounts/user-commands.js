import { runCli } from '../support/cli.js';

/** Runs `weatherglass user …` beside a server. */
export function commandsFor(server) {
  const env = { ...server.store, WEATHERGLASS_BASE_URL: server.url };
  return (args, input) => runCli(['user', ...args], { env, input });
}

export function columnsOf({ stdout }) {
  return stdout.match(/.+/g).map((line) => line.split(/ +/));
}
