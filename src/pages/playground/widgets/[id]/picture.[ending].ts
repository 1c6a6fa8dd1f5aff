import { endpoint } from '../../../../server/http/endpoint.ts';
import { pictureReply } from '../../../../site/widgets/page.ts';

export const ALL = endpoint({ GET: pictureReply });
