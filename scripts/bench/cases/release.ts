import { buildRelease, hasRelease, RELEASE } from '../baselines/release.ts';
import { getRequest } from '../load.ts';
import { createSandbox, type Sandbox } from '../processes.ts';
import { cardSpec, NEW_CARDS_A_ROUND, renderTarget, startProduct } from '../product.ts';
import { atLeast, type Findings } from '../results.ts';
import { type CaseOptions, neverRepeating, repeating, runRounds } from '../rounds.ts';

/** This checkout beside the last release, on the same tokens. */
export async function release(sandbox: Sandbox, options: CaseOptions): Promise<Findings> {
  if (!hasRelease()) {
    console.error(`  skipped, since this checkout lacks the commit ${RELEASE}`);
    return { results: [] };
  }

  // Each needs a data folder of its own.
  await using releaseSandbox = createSandbox();
  const released = await startProduct(releaseSandbox, buildRelease());
  const ours = await startProduct(sandbox);
  const request = getRequest(renderTarget(cardSpec(63)));
  let card = 100;
  const nextCard = (): string => renderTarget(cardSpec(card++));

  const contenders = {
    repeat: repeating(ours.port, request),
    releasedRepeat: repeating(released.port, request),
    fresh: neverRepeating(ours.port, NEW_CARDS_A_ROUND, nextCard),
    releasedFresh: neverRepeating(released.port, NEW_CARDS_A_ROUND, nextCard),
  };
  const rounds = await runRounds(contenders, options);
  const [repeats, cards] = [
    rounds.ratio('repeat', 'releasedRepeat'),
    rounds.ratio('fresh', 'releasedFresh'),
  ];
  return {
    results: [
      atLeast('Repeat render', repeats, 0.95, `× ${RELEASE}`),
      atLeast('HTML card and token never seen before', cards, 0.85, `× ${RELEASE}`),
    ],
  };
}
