import { MINT_PATH } from '../../../src/embeds/signed-url.ts';
import type { Spec } from '../../../src/kinds/kind.ts';
import { makePersonalKey } from '../account.ts';
import { startAstro, startBare, startNginx, startSatori } from '../baselines/index.ts';
import { getRequest, postRequest } from '../load.ts';
import type { Sandbox } from '../processes.ts';
import { cardSpec, NEW_CARDS_A_ROUND, recordReply, renderTarget } from '../product.ts';
import { SLOTS, startProduct } from '../product.ts';
import { atLeast, type Findings, type Result } from '../results.ts';
import {
  type CaseOptions,
  type Contender,
  neverRepeating,
  repeating,
  runRounds,
} from '../rounds.ts';

const NEW_PNGS_A_ROUND = 2_000;

const NAMES = {
  repeat: 'Weatherglass: repeat render',
  bare: 'Bare node:http',
  fresh: 'Weatherglass: new HTML card and token',
  satori: 'satori on each request',
  mint: 'Weatherglass: mint with a personal key',
  astro: 'Plain Astro endpoint',
  png: 'Weatherglass: new PNG card',
  resvg: 'satori and resvg on each request',
  nginx: 'nginx sending a file',
};

type ContenderName = keyof typeof NAMES;

async function startContenders(
  sandbox: Sandbox,
): Promise<Partial<Record<ContenderName, Contender>>> {
  const { port } = await startProduct(sandbox);
  const target = renderTarget(cardSpec(63));
  const reply = await recordReply(port, target);
  const key = await makePersonalKey(sandbox, port);
  const bare = await startBare(sandbox, reply);
  const astro = await startAstro(sandbox, reply);
  const satori = await startSatori(sandbox);
  const nginx = await startNginx(sandbox, reply);
  const request = getRequest(target);
  let card = 100;

  function signNewCards(format: Spec['format'], length: number): Contender {
    return neverRepeating(port, length, () => renderTarget(cardSpec(card++, { format })));
  }

  function requestSatoriCards(ending: string): Contender {
    return () => ({ port: satori.port, next: () => getRequest(`/${card++}.${ending}`) });
  }

  /** More connections would only be refused. */
  function limitToSlots(contender: Contender): Contender {
    return () => ({ ...contender(), connections: SLOTS });
  }

  const body = '{"kind":"card","code":63,"city":"Prague","temperature":"9 °C","ttl_seconds":600}';
  return {
    repeat: repeating(port, request),
    bare: repeating(bare.port, request),
    fresh: signNewCards('html', NEW_CARDS_A_ROUND),
    satori: requestSatoriCards('svg'),
    mint: repeating(port, postRequest(MINT_PATH, key, body)),
    astro: repeating(astro.port, request),
    png: limitToSlots(signNewCards('png', NEW_PNGS_A_ROUND)),
    resvg: limitToSlots(requestSatoriCards('png')),
    ...(nginx && { nginx: repeating(nginx.port, request) }),
  };
}

export async function throughput(sandbox: Sandbox, options: CaseOptions): Promise<Findings> {
  const contenders = await startContenders(sandbox);
  const rounds = await runRounds(contenders, options);
  const names = Object.keys(contenders) as ContenderName[];

  function compare(
    work: string,
    ours: ContenderName,
    theirs: ContenderName,
    least: number,
  ): Result {
    return atLeast(work, rounds.ratio(ours, theirs), least, `× ${NAMES[theirs]}`);
  }

  return {
    rates: Object.fromEntries(names.map((name) => [NAMES[name], rounds.rate(name)])),
    results: [
      compare('Repeat render', 'repeat', 'bare', 0.85),
      compare('Repeat render', 'repeat', 'astro', 5),
      compare('HTML card and token never seen before', 'fresh', 'bare', 0.5),
      compare('HTML card and token never seen before', 'fresh', 'satori', 20),
      compare('PNG card never seen before', 'png', 'resvg', 2),
      compare('Mint with a personal key', 'mint', 'astro', 0.5),
    ],
  };
}
