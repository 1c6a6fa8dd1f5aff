import { z } from 'zod';

export const guideReplySchema = z.strictObject({
  title: z.string(),
  language: z.literal('en'),
  intended_audience: z.string(),
  human_documentation_url_path: z.literal('/doc'),
  markdown: z.string().describe('With this deployment’s base URL and limits filled in.'),
});

export function guideReply(markdown: string): z.output<typeof guideReplySchema> {
  return {
    title: 'Weatherglass integration guide',
    language: 'en',
    intended_audience: 'Developers and coding agents who put weather graphics on a page',
    human_documentation_url_path: '/doc',
    markdown,
  };
}
