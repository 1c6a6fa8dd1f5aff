// Importing this defines <weather-glass>. Where there is no DOM, as on a server, it does nothing.
import { applyStyles } from './styles.ts';
import { watch } from './watch.ts';

export type {
  WeatherGlassElement,
  WeatherGlassErrorEvent,
  WeatherGlassEventMap,
  WeatherGlassProps,
} from './element-types.ts';

const TAG = 'weather-glass';
const ATTRIBUTES = ['src', 'label'] as const;

type Value = string | null | undefined;

/** Frameworks assign `undefined` or `null` for an attribute that is absent. */
function reflect(element: Element, name: string, value: Value): void {
  if (value) element.setAttribute(name, value);
  else element.removeAttribute(name);
}

// It has no #private members, which old browsers cannot parse.
if ((globalThis as Partial<typeof globalThis>).customElements && !customElements.get(TAG)) {
  class WeatherGlass extends HTMLElement {
    static observedAttributes = ATTRIBUTES;

    /** There from the first time that it is connected. */
    private _root!: ShadowRoot;
    private _watching: AbortController | undefined;

    get src(): string {
      return this.getAttribute('src') || '';
    }

    set src(value: Value) {
      reflect(this, 'src', value);
    }

    get label(): string {
      return this.getAttribute('label') || 'Weather';
    }

    set label(value: Value) {
      reflect(this, 'label', value);
    }

    connectedCallback(): void {
      // A property that was assigned before this script ran hides the accessor.
      for (const name of ATTRIBUTES) {
        const value = this[name];
        // eslint-disable-next-line @typescript-eslint/no-dynamic-delete -- Only that uncovers it.
        delete (this as Partial<this>)[name];
        if (value !== this[name]) this[name] = value;
      }
      this._root = this.shadowRoot || this.attachShadow({ mode: 'open' });
      // A frame that is moved reloads, and its URL may have expired: start afresh.
      this._restart(true);
    }

    disconnectedCallback(): void {
      this._watching?.abort();
      this._watching = undefined;
      this._root.textContent = '';
    }

    attributeChangedCallback(name: string, before: Value, after: Value): void {
      if (!this._watching || before === after) return;
      if (name === 'src') this._restart(!after);
      else for (const frame of this._root.querySelectorAll('iframe')) frame.title = this.label;
    }

    private _restart(clear: boolean): void {
      const root = this._root;
      this._watching?.abort();
      this._watching = new AbortController();
      if (clear) {
        root.textContent = '';
        root.append(document.createElement('slot'));
        applyStyles(root, {});
      }
      if (this.src) void watch(this, root, this._watching.signal);
    }
  }
  customElements.define(TAG, WeatherGlass);
}
