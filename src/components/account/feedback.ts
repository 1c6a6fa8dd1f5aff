import type { Submission } from '../../server/accounts/pages/serve.ts';
import type { Action, Section } from '../../server/accounts/pages/settings.ts';

export const SECTION_TITLES: Record<Section, string> = {
  widgets: 'Widgets',
  keys: 'Keys',
  embeds: 'Embed configurations',
  usage: 'Usage',
  profile: 'Profile',
  'second-factor': 'Second factor',
  devices: 'Devices',
  delete: 'Delete account',
};

/** How the last action went. */
export interface Feedback extends Submission {
  action: Action | undefined;
}

/** The submission, if it was the form of `action` that was refused. */
export function refusedSubmission(feedback: Feedback, action: Action): Submission | undefined {
  return feedback.problem && feedback.action === action ? feedback : undefined;
}
