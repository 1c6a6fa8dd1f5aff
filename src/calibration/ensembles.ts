import { SetupError } from '../core/errors.ts';
import { excerpt } from '../core/text.ts';

/** Open-Meteo gives a mean and a spread under one name, and the same ensemble's members under others. */
const MEMBER_MODELS: Readonly<Record<string, readonly string[]>> = {
  ecmwf_ifs025_ensemble_mean: ['ecmwf_ifs025', 'ecmwf_ifs025_ensemble'],
  ncep_gefs_ensemble_mean_seamless: ['gfs_seamless', 'ncep_gefs_seamless'],
  dwd_icon_eps_ensemble_mean_seamless: ['icon_seamless', 'icon_seamless_eps'],
};

/** The model to ask for the live mean and spread of the ensemble that `--model` names. */
export function ensembleMeanModel(model: string): string {
  if (/^\w*ensemble_mean\w*$/.test(model)) return model;
  const found = Object.entries(MEMBER_MODELS).find(([, members]) => members.includes(model));
  if (found) return found[0];
  throw new SetupError(
    `--model "${excerpt(model)}" is no ensemble mean of Open-Meteo. Use one such as ${Object.keys(MEMBER_MODELS).join(', ')}.`,
  );
}
