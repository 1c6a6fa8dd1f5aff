import { MINT_PATH } from '../../../src/embeds/signed-url.ts';
import type { Spec } from '../../../src/kinds/kind.ts';
import { makePersonalKey } from '../account.ts';
import { startAstro, startBare, startNginx, startSatori } from '../baselines/index.ts';
import { runLoad, eachOnce, getRequest, postRequest, type Load } from '../load.ts';
import type { Sandbox } from '../processes.ts';
import { cardSpec, recordReply, renderTarget, SLOTS, startProduct } from '../product.ts';
import { atLeast, median, type Findings, type Result } from '../results.ts';

const ROUNDS = 15;
const ROUND_SECONDS = 1.5;
const WARM_UP_SECONDS = 5;

/** Signed ahead of a round, so that signing takes nothing from the load. */
const FRESH_TOKENS = { html: 60_000, png: 2_000 };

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

/** Prepares one round. */
type Contender = () => Omit<Load, 'seconds'>;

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
  let card = 100;

  function repeatRequest(at: number, request = getRequest(target)): Contender {
    return () => ({ port: at, next: () => request });
  }

  function signNewCards(format: Spec['format'], length: number): Contender {
    const request = (): string => getRequest(renderTarget(cardSpec(card++, { format })));
    return () => ({ port, next: eachOnce(Array.from({ length }, request)) });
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
    repeat: repeatRequest(port),
    bare: repeatRequest(bare.port),
    fresh: signNewCards('html', FRESH_TOKENS.html),
    satori: requestSatoriCards('svg'),
    mint: repeatRequest(port, postRequest(MINT_PATH, key, body)),
    astro: repeatRequest(astro.port),
    png: limitToSlots(signNewCards('png', FRESH_TOKENS.png)),
    resvg: limitToSlots(requestSatoriCards('png')),
    ...(nginx && { nginx: repeatRequest(nginx.port) }),
  };
}

/** Every contender runs once in each round, and a ratio is the median of the rounds' ratios. */
export async function throughput(sandbox: Sandbox): Promise<Findings> {
  const field = Object.entries(await startContenders(sandbox)) as [ContenderName, Contender][];
  for (const [, prepare] of field) await runLoad({ ...prepare(), seconds: WARM_UP_SECONDS });

  const rounds: Map<ContenderName, number>[] = [];
  for (let round = 0; round < ROUNDS; round += 1) {
    const rates = new Map<ContenderName, number>();
    for (const [name, prepare] of round % 2 ? field.toReversed() : field) {
      rates.set(name, (await runLoad({ ...prepare(), seconds: ROUND_SECONDS })).rate);
    }
    rounds.push(rates);
  }

  const ratesOf = (name: ContenderName): number[] => rounds.map((rates) => rates.get(name) ?? NaN);
  function compare(
    work: string,
    ours: ContenderName,
    theirs: ContenderName,
    least: number,
  ): Result {
    const ratios = ratesOf(ours).map((rate, round) => rate / (ratesOf(theirs)[round] ?? NaN));
    return atLeast(work, median(ratios), least, `× ${NAMES[theirs]}`);
  }

  return {
    rates: Object.fromEntries(field.map(([name]) => [NAMES[name], median(ratesOf(name))])),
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
