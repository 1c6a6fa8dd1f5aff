// What to paste into each host, so that it shows a widget.
import { escapeHtml } from '../../core/escape.ts';
import type { Size } from '../../graphics/layout/size.ts';
import { followsVisitor } from '../../graphics/presentation.ts';
import type { Widget } from '../../widgets/schemas.ts';

export interface Pasted extends Pick<Widget, 'url' | 'spec'>, Size {
  title: string;
}

export interface Host {
  id: string;
  label: string;
  /** Where it goes. */
  steps: string;
  /** The parameters that its snippets use, which the widget has to allow. */
  needs?: readonly string[];
  /** Whether the host's own servers fetch the URL. */
  fetches?: boolean;
  write(widget: Pasted): { label: string; code: string }[];
}

/** The commonest panel, in black and white. */
export const E_INK_QUERY = '?width=800&height=480&greys=2';
const DASHBOARD_HEIGHT = 300;

/** A JSON string is also a YAML string. */
const quoteForYaml = (text: string): string => JSON.stringify(text);

function imageUrl({ url, spec }: Pasted): string {
  return `${url}.${spec.format === 'png' ? 'png' : 'svg'}`;
}

const html: Host = {
  id: 'html',
  label: 'HTML',
  steps: 'Paste it into any page. It needs no script and no key.',
  write(widget) {
    const { url, width, height } = widget;
    const title = escapeHtml(widget.title);
    // A browser paints a ground behind a frame whose colour scheme is not its content's.
    const scheme = followsVisitor(widget.spec) ? 'light dark' : 'light';
    const frame = `<iframe
  src="${url}.html"
  title="${title}"
  style="width: 100%; max-width: ${width}px; aspect-ratio: ${width} / ${height};
    border: 0; color-scheme: ${scheme}"
></iframe>`;
    const image = `<img src="${imageUrl(widget)}" alt="${title}" width="${width}">`;
    return [
      { label: 'A frame, which refreshes itself', code: frame },
      { label: 'Or an image, as fresh as the page', code: image },
    ];
  },
};

const markdown: Host = {
  id: 'markdown',
  label: 'Markdown',
  steps: 'Paste it into a README on GitHub, or any Markdown that takes HTML.',
  needs: ['scheme'],
  fetches: true,
  write(widget) {
    const picture = `<picture>
  <source media="(prefers-color-scheme: dark)" srcset="${imageUrl(widget)}?scheme=dark">
  <img src="${imageUrl(widget)}?scheme=light" alt="${escapeHtml(widget.title)}" width="${widget.width}">
</picture>`;
    const alt = widget.title.replace(/[\\[\]<>*_`&]/g, String.raw`\$&`);
    return [
      { label: 'Light or dark, as the reader has it', code: picture },
      { label: 'Or plain Markdown', code: `![${alt}](${widget.url}.png)` },
    ];
  },
};

const wordpress: Host = {
  id: 'wordpress',
  label: 'WordPress',
  steps: 'Paste it on a line of its own, and the editor embeds it. In Notion, choose Embed.',
  fetches: true,
  write: ({ url }) => [{ label: 'In the editor', code: `${url}.html` }],
};

const homeAssistant: Host = {
  id: 'home-assistant',
  label: 'Home Assistant',
  steps: 'Edit a dashboard, add a card, and choose Manual.',
  write({ url, width, height }) {
    const ratio = Math.round((100 * height) / width);
    const code = `type: iframe\nurl: ${url}.html\naspect_ratio: ${ratio}%`;
    return [{ label: 'A webpage card', code }];
  },
};

const grafana: Host = {
  id: 'grafana',
  label: 'Grafana',
  steps: 'Add a Text panel, and set its mode to HTML.',
  write: ({ url }) => [
    {
      label: 'The panel’s content',
      code: `<iframe src="${url}.html" width="100%" height="100%"></iframe>`,
    },
  ],
};

const dashboard: Host = {
  id: 'dashboard',
  label: 'Dashboard',
  steps: 'Add it to the dashboard’s YAML.',
  write({ url, title, height: ownHeight }) {
    const height = Math.min(ownHeight, DASHBOARD_HEIGHT);
    const homepage = `- Weather:
    - ${quoteForYaml(title)}:
        widget:
          type: iframe
          name: weather
          src: ${url}.html`;
    const glance = `- type: iframe
  title: ${quoteForYaml(title)}
  source: ${url}.html
  height: ${height}`;
    const dashy = `- type: iframe
  options:
    url: ${url}.html
    frameHeight: ${height}`;
    return [
      { label: 'Homepage: in services.yaml', code: homepage },
      { label: 'Glance: among a column’s widgets', code: glance },
      { label: 'Dashy: among a section’s widgets', code: dashy },
    ];
  },
};

const eInk: Host = {
  id: 'e-ink',
  label: 'E-ink',
  steps: 'Put in your panel’s size, and its greys: 2, 4, 16 or 256.',
  needs: ['width', 'height', 'greys'],
  write({ url }) {
    const esphome = `online_image:
  - id: weather
    url: ${url}.png${E_INK_QUERY}
    format: png
    type: binary
    update_interval: 15min`;
    return [
      { label: 'TRMNL, or any panel of 800 × 480', code: `${url}.png${E_INK_QUERY}` },
      { label: 'Kindle', code: `${url}.png?width=600&height=800&greys=256` },
      { label: 'ESPHome', code: esphome },
    ];
  },
};

export const HOSTS = [html, markdown, wordpress, homeAssistant, grafana, dashboard, eInk];
