import { endpoint } from '../../server/http/endpoint.ts';
import { previewReply } from '../../site/playground/preview.ts';

export const ALL = endpoint({ POST: previewReply });
