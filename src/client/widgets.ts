import type { Fields, Send } from './request.ts';
import type { FoundPlace, Kind, Spec, SpecFor, Warning } from './spec.ts';

const WIDGETS_PATH = '/api/widgets';

/** A field that a widget may let its URL's query change. */
export type QueryField =
  | 'width'
  | 'height'
  | 'scheme'
  | 'background'
  | 'theme'
  | 'lang'
  | 'units'
  | 'clock'
  | 'motion'
  | 'greys';

export interface WidgetFields<Name extends Kind = Kind> {
  /** What it shows. It keeps `width`, `height` and `greys` whatever its format. */
  spec: SpecFor<Name>;
  /** Its title in your list, and in previews of its link. `''` removes it. */
  name?: string;
  /** A new widget has `width`, `height` and `scheme`. */
  allow?: readonly QueryField[];
  /** The only origins that may frame it. Your key's own are the default and the most. */
  allowed_origins?: readonly string[];
}

export interface Widget {
  id: string;
  /** Public, and the same for as long as the widget exists. */
  url: string;
  name: string | null;
  spec: Spec;
  allow: QueryField[];
  allowed_origins: string[];
  created_at: string;
  updated_at: string;
}

export interface SavedWidget extends Widget {
  /** What was found, when `place` was a name. */
  place?: FoundPlace;
  warnings?: Warning[];
}

export interface ListedWidget extends Widget {
  /** In the last 30 days. Those that a cache served are not seen. */
  views: number;
}

/** Each call is one request, and is never sent again. It rejects with a `WeatherglassError`. */
export interface Widgets {
  /** Makes a new widget on every call, so keep its `id`. */
  create<Name extends Kind>(fields: WidgetFields<Name>): Promise<SavedWidget>;
  /** Replaces the fields that you give, `spec` as a whole. The URL stays. */
  update<Name extends Kind>(id: string, fields: Partial<WidgetFields<Name>>): Promise<SavedWidget>;
  remove(id: string): Promise<void>;
  get(id: string): Promise<ListedWidget>;
  /** Oldest first. */
  list(): Promise<ListedWidget[]>;
}

function pathOf(id: string): string {
  // An empty id or a dot would name another route.
  if (/^\w+$/.test(id)) return `${WIDGETS_PATH}/${id}`;
  throw new TypeError('That is not a widget’s id. Give the `id` of the reply that made it.');
}

function isWidget({ id, url }: Fields): boolean {
  return typeof id === 'string' && typeof url === 'string';
}

export function createWidgets(send: Send, onWarning: (warning: Warning) => void): Widgets {
  async function save(method: string, path: string, fields: object): Promise<SavedWidget> {
    const saved = (await send(
      { method, path, body: JSON.stringify(fields) },
      isWidget,
    )) as SavedWidget;
    for (const warning of saved.warnings ?? []) onWarning(warning);
    return saved;
  }

  return {
    create: (fields) => save('POST', WIDGETS_PATH, fields),
    update: async (id, fields) => save('PATCH', pathOf(id), fields),
    async remove(id) {
      await send({ method: 'DELETE', path: pathOf(id) }, (_fields, status) => status === 204);
    },
    get: async (id) => (await send({ method: 'GET', path: pathOf(id) }, isWidget)) as ListedWidget,
    async list() {
      const hasList = ({ widgets }: Fields): boolean => Array.isArray(widgets);
      const reply = await send({ method: 'GET', path: WIDGETS_PATH }, hasList);
      return (reply as { widgets: ListedWidget[] }).widgets;
    },
  };
}
