import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const PREPARE = fileURLToPath(new URL('../../scripts/prepare.js', import.meta.url));
const SET_BY_VITEST = /^(NODE_ENV|TEST|VITEST.*|MODE|DEV|PROD|SSR|BASE_URL)$/;

function buildWhatIsStale() {
  // Vitest's own variables, such as NODE_ENV, would give another build than the one that users get.
  const inherited = Object.entries(process.env).filter(([name]) => !SET_BY_VITEST.test(name));
  const env = Object.fromEntries(inherited);
  execFileSync(process.execPath, [PREPARE], { env, stdio: ['ignore', 'inherit', 'inherit'] });
}

/** Vitest's global setup. Tests run the built server, so it is built before every run and rerun. */
export default function setup(project) {
  buildWhatIsStale();
  project.onTestsRerun(buildWhatIsStale);
}
