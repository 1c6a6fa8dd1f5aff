import { route } from '../../../server/http/endpoint.ts';

export const ALL = route((request, { render }) => render(request));
