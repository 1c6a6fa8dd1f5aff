import { writeFile } from 'node:fs/promises';
import { SetupError } from '../../core/errors.ts';

export async function save(path: string, bytes: Buffer): Promise<void> {
  await writeFile(path, bytes).catch((error: unknown) => {
    const { code, message } = error as NodeJS.ErrnoException;
    const reason = code === 'ENOENT' ? 'its folder does not exist' : message;
    throw new SetupError(`Cannot write ${path}: ${reason}.`);
  });
}
