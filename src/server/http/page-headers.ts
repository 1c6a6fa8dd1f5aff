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
];

/** Browsers hold redirects to `form-action` too, and these pages' forms end at an OAuth provider. */
const SIGN_IN_PAGES = /^\/(login|settings)\/?$/;

/** The security headers of every page, rendered or pre-rendered. */
export function pageHeaders(path: string): ReplyHeaders {
  const forms = SIGN_IN_PAGES.test(path) ? [] : ["form-action 'self'"];
  return {
    'content-security-policy': [...POLICY, ...forms].join('; '),
    // Not `no-referrer`, under which a form's post says `Origin: null`.
    'referrer-policy': 'same-origin',
    'x-content-type-options': 'nosniff',
    'x-frame-options': 'DENY',
  };
}
