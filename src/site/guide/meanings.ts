import { ERROR_STATUS, type ErrorCode } from '../../core/errors.ts';
import { formatTable } from './tables.ts';

export const ERROR_MEANINGS: Readonly<Record<ErrorCode, string>> = {
  invalid_request:
    'The body cannot be read, a value is wrong, or two fields contradict each other.',
  unknown_place: 'No place has that name. Add its country, or send coordinates.',
  unauthorized: 'The key or the session is missing, unknown, revoked or expired.',
  passcode_required:
    'The password is right, but the account also needs a valid code of its second factor.',
  invalid_token:
    'The signed URL was altered, its secret has been replaced, or a later release minted it.',
  expired_token: 'The signed URL has expired. Mint a new one.',
  terms_not_accepted: 'The user has yet to accept the current terms.',
  forbidden: 'This caller may not do that, or not from here.',
  too_many_api_keys: 'The account has all the keys that it may. Revoke one.',
  too_many_embed_configs: 'The account has all the embed configurations that it may. Delete one.',
  too_many_widgets: 'The account has all the widgets that it may. Remove one.',
  not_found: 'There is no such route or thing.',
  method_not_allowed: 'The route takes other methods, which `Allow` names.',
  body_too_large: 'The body is over the limit.',
  rate_limited: 'Too many requests. Wait for `Retry-After`.',
  internal_error: 'A fault in the server. Its log has the details.',
  not_implemented: 'oEmbed was asked for a format other than JSON.',
  signing_disabled: 'The operator has turned minting off.',
  busy: 'The server is too busy for this work just now. Wait for `Retry-After`.',
  weather_unavailable: 'No provider has the weather or the place just now. Wait for `Retry-After`.',
  store_unavailable:
    'The accounts database is down. Renders, known widgets and the server credential’s mints still work.',
};

export const WARNING_MEANINGS: Readonly<Record<string, string>> = {
  unknown_field: 'The field does not exist. If another was clearly meant, the message names it.',
  ignored_field: 'The field means nothing here, as a label does on an icon.',
  unknown_theme: 'There is no such theme, so the default is used.',
  doubtful_value:
    'The value is drawn as sent, but looks like a mistake: kelvins, a chance as a fraction, a low above its high.',
  label_cut: 'The label was too long, and was cut between two letters.',
  missing_letters:
    'No bundled font has some letters of the label or of `lang`, so SVG and PNG cannot show them.',
  approximate_condition:
    'The condition has no true equivalent, and got the nearest code, or a dash if it names no weather.',
  untranslated_language: 'There is no translation for that language, so the words are in English.',
  far_from_station: 'The place is over 10 km from the station of its calibration.',
  past_longest_lead: 'The meteogram is longer than its calibration was fitted for.',
  no_offset: 'A time has no offset from UTC, so it is drawn as written.',
  times_ignored:
    'A route’s times have passed, run backwards or are too fast, so they are not used.',
  route_gaps: 'The parts of a route do not meet. The gaps add no distance and no time.',
  precision_guessed: 'A polyline makes no sense at precision 5, so it was read at 6.',
  origins_narrowed: 'A key edited a widget, which now only that key’s origins may frame.',
  credit_not_shown: 'The image is too small for the provider’s credit, so your page must show it.',
};

export function errorsTable(): string {
  const rows = Object.entries(ERROR_MEANINGS).map(([code, meaning]) => [
    `${ERROR_STATUS[code as ErrorCode]} \`${code}\``,
    meaning,
  ]);
  return formatTable(['Error', 'Meaning'], rows);
}

export function warningsTable(): string {
  const rows = Object.entries(WARNING_MEANINGS).map(([code, text]) => [`\`${code}\``, text]);
  return formatTable(['Code', 'Meaning'], rows);
}
