// What the playground's page shows at first.
import type { Session } from '../../accounts/sessions.ts';
import { isApiError } from '../../core/errors.ts';
import type { Incoming } from '../../core/http.ts';
import { usualPictureSize } from '../../graphics/layout/card.ts';
import { redirect, withNext } from '../../server/accounts/pages/serve.ts';
import type { Services } from '../../server/services.ts';
import type { Widget } from '../../widgets/schemas.ts';
import { PLAYGROUND_PATH } from './address.ts';
import { type Body, buildMintBody, type Choices } from './choices.ts';
import { createForm, type FullForm } from './form.ts';
import { readInitialChoices } from './initial-choices.ts';
import { createPreview, type Preview } from './preview.ts';
import { withSavedWidget } from './saved-choices.ts';
import { findSession } from './visitor.ts';

export interface Playground {
  session: Session | undefined;
  /** The one that is being edited. */
  widget: Widget | undefined;
  form: FullForm;
  choices: Choices;
  body: Body;
  /** Without `html` if it was refused. The browser then asks again, and shows why. */
  preview: Preview;
}

const NO_PREVIEW: Preview = { html: '', ...usualPictureSize('scene'), warnings: [], notes: [] };

function previewNothing(error: unknown): Preview {
  if (isApiError(error)) return NO_PREVIEW;
  throw error;
}

/** Throws if the widget that the query names cannot be read. */
export async function loadPlayground(
  request: Incoming,
  services: Services,
): Promise<Playground | Response> {
  const query = new URLSearchParams(request.query);
  const session = await findSession(request, services);
  const id = services.widgets && query.get('widget');
  if (id && !session) return redirect(withNext('/login', `${PLAYGROUND_PATH}?${query}`));
  const widget =
    id && session ? await services.widgets?.get({ userId: session.user.id }, id) : undefined;

  const form = widget ? withSavedWidget(createForm(services), widget) : createForm(services);
  const choices = readInitialChoices(query, form);
  const body = buildMintBody(form, choices);
  const preview = await createPreview(body, services, session?.user).catch(previewNothing);
  return { session, widget, form, choices, body, preview };
}
