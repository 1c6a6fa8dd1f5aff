import { SCOPES } from '../../../accounts/caller.ts';
import { DEFAULT_USAGE_DAYS } from '../../../accounts/schemas.ts';
import type { CreatedKey, EmbedConfig, KeyEntry, UsageReply } from '../../../accounts/schemas.ts';
import type { Session, SessionRow } from '../../../accounts/sessions.ts';
import { invalidRequest } from '../../../core/errors.ts';
import { noSuchWidget } from '../../../widgets/records.ts';
import type { ListedWidget } from '../../../widgets/schemas.ts';
import { issueRecoveryCodes, viewSecondFactor, type SecondFactorView } from './second-factor.ts';
import { redirect, SETTINGS_PATH, type PageLogic, type PageRequest } from './serve.ts';

/** Each form names its action in the field `intent`. Its section shows how it went. */
export const ACTIONS = {
  'remove-widget': { section: 'widgets', done: 'The widget is removed.' },
  'create-key': { section: 'keys', done: undefined },
  'revoke-key': { section: 'keys', done: 'The key is revoked.' },
  'delete-config': { section: 'embeds', done: 'The configuration is deleted.' },
  rename: { section: 'profile', done: 'Your name is saved.' },
  'change-password': {
    section: 'profile',
    done: 'Your password is changed, and your other devices are signed out.',
  },
  'set-up-second-factor': { section: 'second-factor', done: undefined },
  'enable-second-factor': { section: 'second-factor', done: undefined },
  'renew-recovery-codes': { section: 'second-factor', done: undefined },
  'disable-second-factor': { section: 'second-factor', done: 'Your second factor is off.' },
  'end-session': { section: 'devices', done: 'That device is signed out.' },
  'end-other-sessions': { section: 'devices', done: 'Your other devices are signed out.' },
  'sign-out': { section: 'devices', done: undefined },
  'delete-account': { section: 'delete', done: undefined },
} as const;

export type Action = keyof typeof ACTIONS;
export type Section = (typeof ACTIONS)[Action]['section'] | 'usage';

/** What only the reply to its own form can show, since the store keeps just a hash. */
interface ShownOnce {
  createdKey?: CreatedKey;
  recoveryCodes?: string[];
}

export interface SettingsView extends ShownOnce {
  session: Session;
  hasPassword: boolean;
  /** `undefined` while widgets are off. */
  widgets: ListedWidget[] | undefined;
  keys: KeyEntry[];
  secondFactor: SecondFactorView;
  configs: EmbedConfig[];
  usage: UsageReply;
  devices: SessionRow[];
}

export function findAction(name: string | null): Action | undefined {
  return name !== null && Object.hasOwn(ACTIONS, name) ? (name as Action) : undefined;
}

async function hasPassword({ accounts }: PageRequest, { user }: Session): Promise<boolean> {
  return Boolean((await accounts.users.byId(user.id))?.password_hash);
}

async function signOut({ request, accounts }: PageRequest, notice: string): Promise<Response> {
  return redirect(`/login?done=${notice}`, await accounts.auth.signOut(request));
}

async function deleteAccount(page: PageRequest, session: Session): Promise<Response> {
  const { request, accounts, field } = page;
  if (!field('confirm')) throw invalidRequest('Tick the box to delete your account.', 'confirm');
  if (await hasPassword(page, session)) {
    await accounts.auth.confirmPassword(request, session.user, field('current_password'));
  }
  await accounts.users.remove(session.user.id);
  return signOut(page, 'delete-account');
}

function createKey({ accounts, field }: PageRequest, session: Session): Promise<CreatedKey> {
  const names = ['name', 'expires_at', 'allowed_origins', 'allowed_cidrs'];
  const body = Object.fromEntries(names.map((name) => [name, field(name)]));
  if (!field('has_scopes')) return accounts.keys.create(session, body, field('id'));
  const scopes = SCOPES.filter((scope) => field(scope));
  if (scopes.length === 0) throw invalidRequest('Tick what the key may do.', 'scopes');
  return accounts.keys.create(session, { ...body, scopes }, field('id'));
}

/** The actions whose only result is a confirmation. */
async function change(action: Action, page: PageRequest, session: Session): Promise<void> {
  const { request, accounts, field } = page;
  const { user } = session;
  switch (action) {
    case 'remove-widget':
      if (!page.widgets) throw noSuchWidget();
      return page.widgets.remove({ userId: user.id }, field('id'));
    case 'revoke-key':
      return accounts.keys.revoke(user.id, field('id'));
    case 'delete-config':
      return accounts.configs.remove(user.id, field('id'));
    case 'rename':
      return accounts.users.rename(user.id, field('name'));
    case 'change-password':
      await accounts.auth.confirmPassword(request, user, field('current_password'));
      return accounts.auth.setPassword(session, field('password'));
    case 'disable-second-factor':
      await accounts.auth.confirmPassword(request, user, field('current_password'));
      return accounts.secondFactors.disable(session);
    case 'end-session':
      return accounts.sessions.endById(user.id, field('id'));
    case 'end-other-sessions':
      return accounts.sessions.endOthers(session);
  }
}

export const settingsPage: PageLogic<SettingsView, ShownOnce> = {
  async submit(page) {
    const session = await page.accounts.auth.session(page.request);
    if (!session) return redirect('/login');
    const action = findAction(page.field('intent'));
    if (!action) throw invalidRequest('That form is not one of this page.');
    if (action === 'create-key') return { createdKey: await createKey(page, session) };
    if (action === 'set-up-second-factor') return {};
    if (action === 'enable-second-factor' || action === 'renew-recovery-codes') {
      return { recoveryCodes: await issueRecoveryCodes(action, page, session) };
    }
    if (action === 'sign-out') return signOut(page, action);
    if (action === 'delete-account') return deleteAccount(page, session);
    await change(action, page, session);
    return redirect(`${SETTINGS_PATH}?done=${action}#${ACTIONS[action].section}`);
  },

  async view(page, shownOnce) {
    const { accounts } = page;
    const session = await accounts.auth.session(page.request);
    if (!session) return redirect('/login');
    const { id } = session.user;
    return {
      session,
      ...shownOnce,
      hasPassword: await hasPassword(page, session),
      secondFactor: await viewSecondFactor(page, session),
      widgets: await page.widgets?.list({ userId: id }),
      keys: await accounts.keys.list(id),
      configs: await accounts.configs.list(id),
      usage: await accounts.usage(id, DEFAULT_USAGE_DAYS),
      devices: await accounts.sessions.list(id),
    };
  },
};
