import type { SettingsReader } from './reader.ts';
import { onOff, serviceUrl } from './types.ts';

export interface AccountSettings {
  enabled: boolean;
  databaseUrl: string | undefined;
}

export function readAccountSettings({ read }: SettingsReader): AccountSettings {
  return {
    enabled: read('WEATHERGLASS_ACCOUNTS', onOff) ?? true,
    databaseUrl: read('WEATHERGLASS_DATABASE_URL', serviceUrl('postgres', 'postgresql')),
  };
}
