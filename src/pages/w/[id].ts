import { route } from '../../server/http/endpoint.ts';

export const ALL = route((request, { viewWidget }, { id = '' }) => viewWidget(request, id));
