// Importing this defines <weather-glass>. Where there is no DOM, as on a server, it does nothing.
import { watch } from './watch.ts';

/** Shows the graphic that a backend route mints, and keeps it alive. Fires `load` and `error`. */
export interface WeatherGlassElement extends HTMLElement {
  /** The backend route, which answers with a mint's reply. */
  src: string;
}

declare global {
  interface HTMLElementTagNameMap {
    'weather-glass': WeatherGlassElement;
  }
}

const TAG = 'weather-glass';

// A browser paints an opaque ground behind a frame whose colour scheme is not its content's.
const CSS =
  ':host{display:block;position:relative;width:480px;max-width:100%;aspect-ratio:8/5;overflow:hidden}' +
  ':host([hidden]){display:none}' +
  'iframe{position:absolute;inset:0;width:100%;height:100%;border:0;color-scheme:light dark;transition:opacity .3s}' +
  '.next{opacity:0}';

function define(): void {
  class WeatherGlass extends HTMLElement implements WeatherGlassElement {
    static observedAttributes = ['src', 'label'];

    readonly #root = this.attachShadow({ mode: 'open' });
    #watching: AbortController | undefined;

    constructor() {
      super();
      // Unlike a <style>, a constructed sheet is allowed under any Content-Security-Policy.
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(CSS);
      this.#root.adoptedStyleSheets = [sheet];
    }

    get src(): string {
      return this.getAttribute('src') ?? '';
    }

    set src(value: string) {
      this.setAttribute('src', value);
    }

    connectedCallback(): void {
      // A `src` that was assigned before this script ran hides the accessor.
      const { src } = this;
      Reflect.deleteProperty(this, 'src');
      if (src) this.src = src;
      // A frame that is moved reloads, and its URL may have expired: start afresh.
      this.#root.replaceChildren(document.createElement('slot'));
      this.#watch();
    }

    disconnectedCallback(): void {
      this.#watching?.abort();
      this.#watching = undefined;
      this.#root.replaceChildren();
    }

    attributeChangedCallback(name: string, before: string | null, after: string | null): void {
      if (name === 'src' && before !== after && this.#watching) this.#watch();
      for (const frame of this.#root.querySelectorAll('iframe')) frame.title = this.#label();
    }

    #label(): string {
      return this.getAttribute('label') || 'Weather';
    }

    #watch(): void {
      this.#watching?.abort();
      this.#watching = new AbortController();
      if (this.src) void watch(this.src, this.#root, () => this.#label(), this.#watching.signal);
    }
  }
  customElements.define(TAG, WeatherGlass);
}

if (typeof customElements === 'object' && !customElements.get(TAG)) define();
