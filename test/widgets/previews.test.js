import { expect, test } from 'vitest';
import { serverForTest } from '../support/server.js';
import { CARD, widgetsAt } from './widgets.js';

const BASE = 'https://weather.example.com';

async function serverWith(spec, fields) {
  const server = await serverForTest({ env: { WEATHERGLASS_BASE_URL: BASE } });
  const widget = await widgetsAt(server).add(spec, fields);
  const oembed = (parameters) =>
    server.request(`/api/oembed?${new URLSearchParams({ url: widget.url, ...parameters })}`);
  return { ...server, widget, oembed };
}

test.each([CARD, { kind: 'forecast', daily: [{ date: '2027-01-04', code: 3, high: 2, low: 0 }] }])(
  'the page of a $kind leads a host to one frame of the saved size',
  async (spec) => {
    const saved = { ...spec, format: 'png', width: 600, height: 200 };
    const { request, widget } = await serverWith(saved, { name: '"><b>Café' });
    const gzip = { headers: { 'accept-encoding': 'gzip' } };
    const { text } = await request(`${widget.path}.html?scheme=dark`, gzip);
    const head = text.slice(text.indexOf('<head>'), text.indexOf('<style>'));
    const title = '&quot;&gt;&lt;b&gt;Café';
    expect(head).toContain(`<meta property="og:title" content="${title}">`);
    expect(head).toContain(`<meta property="og:image" content="${widget.url}.png?scheme=dark">`);

    const [, link] = /type="application\/json\+oembed" href="([^"]+)"/.exec(head);
    expect((await request(link.replace(BASE, ''))).json).toEqual({
      version: '1.0',
      type: 'rich',
      title: '"><b>Café',
      provider_name: 'Weatherglass',
      provider_url: BASE,
      html: `<iframe src="${widget.url}.html?scheme=dark&amp;via=oembed" width="600" height="200" title="${title}" frameborder="0"></iframe>`,
      width: 600,
      height: 200,
    });
  },
);

test('oEmbed shrinks the frame to its bounds, and never enlarges it', async () => {
  const { oembed, widget } = await serverWith(CARD);
  for (const [parameters, width, height] of [
    [{ maxwidth: 240 }, 240, 150],
    [{ maxwidth: 400, maxheight: 100 }, 160, 100],
    [{ maxwidth: 2000, maxheight: 0 }, 480, 300],
    [{ maxwidth: 'wide', url: `${widget.url}/?width=320#top` }, 320, 200],
  ]) {
    expect((await oembed(parameters)).json).toMatchObject({ title: 'Prague', width, height });
  }
  const elsewhere = widget.url.replace('weather.', 'other.');
  expect((await oembed({ url: elsewhere })).status).toBe(404);
});

test('the Refresh of oEmbed’s frame names its URL, if that is plain', async () => {
  const { request, widget } = await serverWith(CARD);
  const refreshOf = async (query) => (await request(widget.path + query)).headers.refresh;
  expect(await refreshOf('?scheme=dark&via=oembed')).toBe('300; url=?scheme=dark&via=oembed');
  expect(await refreshOf(`?via=oembed&pad=${'x'.repeat(5000)}`)).toBe('300');
});

test('widgets that show the same each name their own URL', async () => {
  const server = await serverWith(CARD);
  for (const { path, url } of [server.widget, await widgetsAt(server).add(CARD)]) {
    expect((await server.request(path)).text).toContain(`"og:url" content="${url}"`);
  }
});
