import { expect, it, vi } from 'vitest';
import { newWidgetId } from '../../src/widgets/address.ts';
import { describeOnEachStore, times } from '../accounts/stores.js';
import { runScript } from '../store/connection.js';
import { FIRST_TERMS, firstReleaseHolders, withFirstRelease } from '../store/releases.js';
import { signedInUser } from '../support/accounts.js';
import { inBulk, tally } from '../support/http.js';
import { CARD, outcomeOf, widgetsAt } from './widgets.js';

const inCity = (city) => ({ spec: { ...CARD, city } });

describeOnEachStore('an instance that knows a widget', (start, newStore) => {
  async function startPair() {
    const writer = await start();
    const reader = await start({ beside: writer });
    async function show({ path }) {
      await reader.services.widgets.catchUp();
      return reader.request(`${path}.txt`);
    }
    return { writer, reader, show };
  }

  it('hears of every edit and removal, though they race', async () => {
    const { writer, reader, show } = await startPair();
    const widgets = await times(6, () => widgetsAt(writer).add());
    await Promise.all(widgets.map(show));
    const third = await start({ beside: writer });
    const edits = await times(6, (n) =>
      widgetsAt(n % 2 ? writer : third).patch(widgets[n].id, inCity(`Town ${n}`)),
    );
    expect(tally(edits)).toEqual({ 200: 6 });
    for (const [n, widget] of widgets.entries()) {
      expect((await show(widget)).text).toContain(`Town ${n}`);
    }
    await widgetsAt(writer).remove(widgets[0].id);
    expect((await show(widgets[0])).status).toBe(404);
    expect((await widgetsAt(reader).list()).json.widgets).toHaveLength(5);
  });

  it('hears of a change that was swept from the log before it looked', async () => {
    const { writer, show } = await startPair();
    const widget = await widgetsAt(writer).add();
    await show(widget);
    await runScript(
      writer.store,
      "delete from widgets; insert into widget_changes values (7, '', 0)",
    );
    await writer.services.widgets.sweep();
    expect((await show(widget)).status).toBe(404);
  });

  it('hides it while its owner is suspended', async () => {
    const { writer, show } = await startPair();
    const { add } = widgetsAt(writer, (await signedInUser(writer)).headers);
    const [seen, unseen, ownerless] = [await add(), await add(), await widgetsAt(writer).add()];
    await show(seen);
    const statuses = async () =>
      (await Promise.all([seen, unseen, ownerless].map(show))).map(({ status }) => status);
    await runScript(writer.store, 'update users set suspended_at = 1');
    expect(await statuses()).toEqual([404, 404, 200]);
    await runScript(writer.store, 'update users set suspended_at = null');
    expect(await statuses()).toEqual([200, 200, 200]);
  });

  it('serves it in any format without the database', async () => {
    const { writer, reader, show } = await startPair();
    const [known, unknown] = await times(2, () => widgetsAt(writer).add());
    await show(known);
    await reader.services.accounts.close();
    expect((await reader.request(`${known.path}?scheme=light`)).status).toBe(200);
    const refused = await reader.request(unknown.path);
    expect([...outcomeOf(refused), refused.headers.refresh]).toEqual([
      503,
      'store_unavailable',
      '5',
    ]);
  });

  it('refuses to draw what a later release saved', async () => {
    const { writer, show } = await startPair();
    for (const change of ['spec_version = 99', `spec = '{"kind":"aurora","format":"html"}'`]) {
      const widget = await widgetsAt(writer).add();
      await runScript(writer.store, `update widgets set ${change} where id = '${widget.id}'`);
      expect(outcomeOf(await show(widget))).toEqual([503, 'busy']);
    }
  });

  it('keeps a flood of made-up ids from the database, and finds a real one amid it', async () => {
    const writer = await start();
    const env = { WEATHERGLASS_LIMIT_WIDGET_VIEWS_IP: 'off' };
    const reader = await start({ beside: writer, env });
    const { path } = await widgetsAt(writer).add();
    const read = vi.spyOn(reader.services.accounts.store, 'read');
    async function flood(ids, connections) {
      const replies = [];
      const ask = async (n, agent) => replies.push(await reader.request(`/w/${ids[n]}`, { agent }));
      await inBulk(ids.length, ask, connections);
      expect(tally(replies)).toEqual({ 404: ids.length });
    }

    await flood(Array.from({ length: 50 }, (_, n) => String(n).padStart(24, 'a')));
    expect(read).not.toHaveBeenCalled();

    const wellFormed = Array.from({ length: 400 }, newWidgetId);
    const startedAt = performance.now();
    const [, real] = await Promise.all([flood(wellFormed, 50), reader.request(path)]);
    expect(real.status).toBe(200);
    // Twenty a second, and the instance's own look for changes.
    const allowed = 3 + (21 * (performance.now() - startedAt)) / 1000;
    expect(read.mock.calls.length).toBeLessThanOrEqual(allowed);
  });

  it('works on the first release’s database, whose keys gain nothing', async () => {
    const store = await withFirstRelease(await newStore());
    const server = await start({ beside: { store }, env: FIRST_TERMS });
    server.clock.set('2026-12-21T12:30:00Z');
    const { session, key } = firstReleaseHolders();
    const { path } = await widgetsAt(server, session).add();
    expect((await server.request(path)).text).toContain('Prague');
    expect(outcomeOf(await widgetsAt(server, key).list())).toEqual([403, 'forbidden']);
  });
});
