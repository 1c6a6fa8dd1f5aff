import { noSuchRoute, route } from '../../server/http/endpoint.ts';

export const ALL = route(() => {
  throw noSuchRoute();
});
