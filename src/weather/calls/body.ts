import { ProviderError } from './errors.ts';

const MIB = 1024 * 1024;

export async function readText(response: Response, largestMiB: number): Promise<string> {
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    bytes += chunk.length;
    if (bytes > largestMiB * MIB) {
      throw new ProviderError(`Its reply is larger than ${largestMiB} MiB.`);
    }
    chunks.push(chunk);
  }
  return new TextDecoder().decode(Buffer.concat(chunks));
}

/** `undefined` for anything but JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Open-Meteo explains a refusal in `reason`, and the others in `detail`. */
export function reasonOf(body: unknown): string {
  const { reason, detail } = (body ?? {}) as Record<string, unknown>;
  return [reason, detail].find((text) => typeof text === 'string') ?? '';
}
