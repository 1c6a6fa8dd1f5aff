/** A failed attempt to get a picture. The element tries again by itself. */
export type WeatherGlassErrorEvent = CustomEvent<Error>;

export interface WeatherGlassEventMap extends Omit<HTMLElementEventMap, 'error'> {
  error: WeatherGlassErrorEvent;
}

type Listener<Type extends keyof WeatherGlassEventMap> = (
  this: WeatherGlassElement,
  event: WeatherGlassEventMap[Type],
) => unknown;

interface TypedEvents {
  addEventListener<Type extends keyof WeatherGlassEventMap>(
    type: Type,
    listener: Listener<Type>,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<Type extends keyof WeatherGlassEventMap>(
    type: Type,
    listener: Listener<Type>,
    options?: boolean | EventListenerOptions,
  ): void;
}

/** Shows the graphic that a backend route mints, and keeps it alive. Fires `load` and `error`. */
export interface WeatherGlassElement extends HTMLElement {
  /** The backend route, which answers with a mint's reply. Without one, nothing is fetched. */
  get src(): string;
  set src(value: string | null | undefined);
  /** The frame's name for screen readers; when absent, "Weather" for a card, else what the graphic says. */
  get label(): string;
  set label(value: string | null | undefined);
  addEventListener: TypedEvents['addEventListener'] & HTMLElement['addEventListener'];
  removeEventListener: TypedEvents['removeEventListener'] & HTMLElement['removeEventListener'];
}

/** The tag's own props in JSX. React passes a custom element's events on only in lower case. */
export interface WeatherGlassProps {
  src?: string | null | undefined;
  label?: string | null | undefined;
  onload?: ((event: Event) => void) | undefined;
  onerror?: ((event: WeatherGlassErrorEvent) => void) | undefined;
}

declare global {
  interface HTMLElementTagNameMap {
    'weather-glass': WeatherGlassElement;
  }
}

// It names none of React's types, so that it also compiles where React is not installed.
declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares it so.
  namespace JSX {
    interface IntrinsicElements {
      'weather-glass': WeatherGlassProps & Omit<this[keyof this & 'span'], 'onLoad' | 'onError'>;
    }
  }
}
