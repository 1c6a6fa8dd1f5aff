import type { ReplyHeaders } from '../../core/http.ts';

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  // Fragments and previews bring their own <style>.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "font-src 'self'",
  "connect-src 'self'",
  "frame-src 'self'",
  "base-uri 'none'",
  "frame-ancestors 'none'",
  "form-action 'self'",
];

/** The security headers of every page, rendered or pre-rendered. */
export const PAGE_HEADERS: Readonly<ReplyHeaders> = {
  'content-security-policy': POLICY.join('; '),
  // Not `no-referrer`, under which a form's post says `Origin: null`.
  'referrer-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
};
