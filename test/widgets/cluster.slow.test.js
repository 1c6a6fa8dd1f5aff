import { expect, onTestFinished, test } from 'vitest';
import { times } from '../accounts/stores.js';
import { signedInUserAt } from '../support/accounts.js';
import { spawnServer } from '../support/cli.js';
import { freePort, tally } from '../support/http.js';
import { NGINX, startNginx } from '../support/nginx.js';
import { describeWithPostgres, startPostgres } from '../support/postgres.js';
import { suiteNeeding } from '../support/programs.js';
import { clientOf, NO_LIMITS, SECRET, SERVER_KEY } from '../support/server.js';
import { AS_FRAME, CARD, widgetsAt } from './widgets.js';

const SLOW = { timeout: 180_000 };
const WITHIN_TEN_SECONDS = { timeout: 10_000, interval: 200 };
const SAVES_BEFORE_KILL = 40;

async function startCluster() {
  const postgres = await startPostgres();
  onTestFinished(postgres.close);
  const [front, ...ports] = await times(3, freePort);
  const env = {
    ...NO_LIMITS,
    WEATHERGLASS_LIMIT_WIDGET_VIEWS_IP: 'off',
    WEATHERGLASS_BASE_URL: `http://127.0.0.1:${front}`,
    WEATHERGLASS_DATABASE_URL: await postgres.createDatabase(),
    WEATHERGLASS_SIGNING_SECRETS: SECRET,
    WEATHERGLASS_SERVER_KEY: SERVER_KEY,
    WEATHERGLASS_TRUSTED_PROXIES: '127.0.0.1',
  };
  const startInstance = (index) => spawnServer({ env: { ...env, PORT: String(ports[index]) } });
  const instances = await times(2, startInstance);
  const nginx = await startNginx(front, ports);
  onTestFinished(nginx.close);
  return { ...clientOf(nginx.url), ...nginx, env, postgres, instances, startInstance };
}

suiteNeeding('nginx', NGINX)('widgets behind nginx', () => {
  describeWithPostgres('on two instances', () => {
    test('change within 10 s, and hold the quota in a race', SLOW, async () => {
      const cluster = await startCluster();
      const user = await signedInUserAt(cluster.url, { env: cluster.env });
      const widgets = widgetsAt(cluster, user.headers);
      const { id, path } = await widgets.add();
      const onBoth = () => Promise.all(cluster.instances.map(({ request }) => request(path)));
      expect(tally(await onBoth())).toEqual({ 200: 2 });

      await widgets.patch(id, { spec: { ...CARD, city: 'Brno' } });
      const showsBrno = async () => (await onBoth()).map(({ text }) => text.includes('Brno'));
      await expect.poll(showsBrno, WITHIN_TEN_SECONDS).toEqual([true, true]);
      await widgets.remove(id);
      await expect.poll(async () => tally(await onBoth()), WITHIN_TEN_SECONDS).toEqual({ 404: 2 });
      const gone = await cluster.request(path);
      expect([gone.status, gone.headers.refresh]).toEqual([404, '3600']);

      const replies = await times(40, () => widgets.post({ spec: CARD }));
      expect(tally(replies)).toEqual({ 201: 25, 403: 15 });
    });

    test('are cached, and outlive PostgreSQL and then both instances', SLOW, async () => {
      const cluster = await startCluster();
      const { id, path } = await widgetsAt(cluster).add();
      const crowd = await times(30, () => cluster.request(path));
      expect([tally(crowd), crowd[29].headers.refresh]).toEqual([{ 200: 30 }, '300']);
      const listed = await Promise.all(cluster.instances.map((each) => widgetsAt(each).get(id)));
      expect(Math.max(...listed.map(({ json }) => json.views))).toBeLessThan(5);
      expect((await cluster.request(`${path}?scheme=dark`)).text).not.toBe(crowd[0].text);

      await Promise.all(cluster.instances.map(({ request }) => request(path)));
      await cluster.postgres.kill();
      for (const { output } of cluster.instances) {
        await expect.poll(() => output.stdout, WITHIN_TEN_SECONDS).toContain('cannot learn of');
      }
      // Each has a query of its own, so that nginx's cache hides no failure.
      const uncached = await times(10, (n) => cluster.request(`${path}.txt?n=${n}`));
      expect(tally(uncached)).toEqual({ 200: 10 });

      await Promise.all(cluster.instances.map(({ stop }) => stop('SIGKILL')));
      expect((await cluster.request(path)).status).toBe(200);
      expect(await cluster.request(`${path}.png`, AS_FRAME)).toMatchObject({
        status: 503,
        headers: { refresh: '30; url=?', 'content-type': 'text/html' },
      });
    });

    test('lose none that got its 201 to kill -9', SLOW, async () => {
      const cluster = await startCluster();
      const saved = [];
      async function saveUntilRefused() {
        for (;;) {
          const { status, json } = await widgetsAt(cluster).post({ spec: CARD });
          if (status !== 201) return;
          if (saved.push(json.url) !== SAVES_BEFORE_KILL) continue;
          for (const { child } of cluster.instances) child.kill('SIGKILL');
        }
      }
      await times(6, saveUntilRefused);
      expect(saved.length).toBeGreaterThanOrEqual(SAVES_BEFORE_KILL);

      await Promise.all(cluster.instances.map(({ ended }) => ended));
      await cluster.startInstance(0);
      const views = await Promise.all(saved.map((url) => cluster.request(url)));
      expect(tally(views)).toEqual({ 200: saved.length });
    });
  });
});
