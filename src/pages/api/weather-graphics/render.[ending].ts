import { RENDER_PATH, RENDER_PATHS } from '../../../embeds/signed-url.ts';
import { noSuchRoute, route } from '../../../server/http/endpoint.ts';

export const ALL = route((request, { render }, { ending }) => {
  if (!RENDER_PATHS.has(`${RENDER_PATH}.${ending}`)) throw noSuchRoute();
  return render(request);
});
