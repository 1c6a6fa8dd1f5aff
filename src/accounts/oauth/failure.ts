const LONGEST_REASON = 500;

/** What openid-client's errors, and their causes, may hold of a provider's answer. */
interface Failure {
  error?: unknown;
  error_description?: unknown;
  status?: unknown;
  cause?: unknown;
  /** Of a `WWW-Authenticate` challenge. */
  parameters?: unknown;
  /** Of a reply that had status 200 and no token, as GitHub's refusals do. */
  body?: unknown;
}

/** The error itself and everything under it that may hold the provider's words. */
function listLayers(failure: unknown, depth = 4): Failure[] {
  if (depth === 0 || typeof failure !== 'object' || failure === null) return [];
  if (Array.isArray(failure)) return failure.flatMap((each) => listLayers(each, depth));
  const { cause, parameters, body } = failure as Failure;
  return [failure, ...listLayers([cause, parameters, body], depth - 1)];
}

/** Whether the token endpoint turned down the client's credentials, leaving the code unspent. */
export function isClientRefused(failure: unknown): boolean {
  return listLayers(failure).some(
    ({ error, status }) =>
      status === 401 || error === 'invalid_client' || error === 'unauthorized_client',
  );
}

/** Why a provider failed, for the log. It takes named fields only, since others can hold tokens. */
export function describeProviderFailure(failure: unknown): string {
  const words = listLayers(failure).flatMap((layer) => [
    typeof layer.status === 'number' && `status ${layer.status}`,
    layer.error,
    layer.error_description,
    layer !== failure && layer instanceof Error && layer.message,
  ]);
  const distinct = new Set(words.filter((word) => typeof word === 'string' && word !== ''));
  return [...distinct].join(': ').slice(0, LONGEST_REASON);
}
