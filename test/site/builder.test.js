import { expect, test } from 'vitest';
import { KINDS } from '../../src/kinds/index.ts';
import { createForm } from '../../src/site/playground/form.ts';
import { withSavedWidget } from '../../src/site/playground/saved-choices.ts';
import { buildWidgetBody } from '../../src/site/playground/widget-body.ts';
import { bearer, signedInUser } from '../support/accounts.js';
import { serverForTest } from '../support/server.js';
import { CARD, SCOPE, widgetsAt } from '../widgets/widgets.js';

async function ownerOfWidget(env, spec = CARD, fields = {}) {
  const server = await serverForTest({ env });
  const user = await signedInUser(server);
  const widgets = widgetsAt(server, user.headers);
  return { server, user, widgets, widget: await widgets.add(spec, fields) };
}

function submit(user, fields) {
  const headers = { 'content-type': 'application/x-www-form-urlencoded' };
  const body = String(new URLSearchParams(fields));
  return user.request('/settings', { method: 'POST', headers, body });
}

test('editing a widget of any kind changes only what was changed', async () => {
  const look = { width: 500, greys: 4, format: 'html', motion: false };
  const { server, widgets, widget } = await ownerOfWidget({}, { ...CARD, ...look });
  const others = [{ ...CARD, temperature: '09', description: '' }];
  for (const { name, sample } of KINDS) others.push({ kind: name, ...sample.body });

  for (const spec of [widget.spec, ...others]) {
    const form = withSavedWidget(createForm(server.services), { ...widget, spec });
    const body = buildWidgetBody(form, { ...form.baseline, lang: 'de' });
    expect(body.spec).toEqual({ format: 'html', ...spec, lang: 'de' });
  }
  const form = withSavedWidget(createForm(server.services), widget);
  const { json } = await widgets.patch(widget.id, buildWidgetBody(form, form.baseline));
  expect(json).toMatchObject({ spec: widget.spec, allow: widget.allow, name: null });
});

test('emptying a widget’s own controls clears them', async () => {
  const fields = { name: 'Hall', allowed_origins: ['https://example.com'] };
  const { server, widgets, widget } = await ownerOfWidget({}, CARD, fields);
  const form = withSavedWidget(createForm(server.services), widget);
  const emptied = { ...form.baseline, widget_name: '', allow: undefined, allowed_origins: '' };
  const { json } = await widgets.patch(widget.id, buildWidgetBody(form, emptied));
  expect(json).toMatchObject({ name: null, allow: [], allowed_origins: [] });
});

test('a widget’s pages are its owner’s, show its name as text, and count no view', async () => {
  const { server, user, widgets, widget } = await ownerOfWidget({}, CARD, { name: '<i>"Hall"' });
  const stranger = await signedInUser(server);
  const page = `/playground/widgets/${widget.id}`;
  for (const path of [page, `/playground?widget=${widget.id}`, `${page}/picture.svg`]) {
    const { status, text } = await user.request(path);
    expect(status).toBe(200);
    expect(text.replace(/="[^"]*"/g, '')).not.toContain('<i>');
    expect((await stranger.request(path)).status).toBe(404);
  }
  expect((await server.request(page)).headers.location).toMatch(/^\/login\?next=/);
  expect((await server.request(`${page}/picture.svg`)).status).toBe(401);
  expect((await widgets.get(widget.id)).json.views).toBe(0);
});

test('Settings shows views and a full quota, until a widget is removed', async () => {
  const { server, user, widget } = await ownerOfWidget({ WEATHERGLASS_LIMIT_WIDGETS: '1' });
  await server.request(widget.path);
  expect((await user.request('/settings')).text).toMatch(/1 of 1 saved.*>Full<.*1 view in/s);

  await submit(user, { intent: 'remove-widget', id: widget.id });
  expect((await user.request('/settings')).text).not.toContain('>Full<');
  expect((await server.request(widget.path)).status).toBe(404);
});

test('Settings gives a key the scopes that are ticked', async () => {
  const { server, user } = await ownerOfWidget();
  const form = { intent: 'create-key', name: 'Station', has_scopes: 'true' };
  expect((await submit(user, form)).text).toContain('Tick what the key may do.');

  const [, key] = /Bearer ([\w-]+)/.exec((await submit(user, { ...form, [SCOPE]: 'on' })).text);
  expect((await widgetsAt(server, bearer(key)).list()).status).toBe(200);
  expect((await server.mint(CARD, bearer(key))).status).toBe(403);
});

test.each(['WIDGETS', 'ACCOUNTS'])('with %s off, the site offers only the mint', async (name) => {
  const server = await serverForTest({ env: { [`WEATHERGLASS_${name}`]: 'off' } });
  const { text } = await server.request('/playground?widget=any');
  expect(text).toContain('/api/weather-graphics/signed-url');
  expect(text).not.toMatch(/id="save"|widget_name/);
  const home = (await server.request('/')).text;
  expect(home).toContain('Mint from a backend');
  expect(home).not.toContain('Make a widget');
  expect((await server.request('/playground/widgets/any')).status).toBe(404);
});
