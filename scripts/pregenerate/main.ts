// Writes every pre-rendered file and their manifest: `node scripts/pregenerate/main.ts [FOLDER]`.
import { join } from 'node:path';
import { packageRoot } from '../../src/core/package.ts';
import { artFiles } from './art.ts';
import { fontFiles } from './fonts.ts';
import { refuseUnknownFiles, writeFolder } from './write.ts';

const chosen = process.argv[2];
if (chosen) refuseUnknownFiles(chosen);

const folder = chosen || join(packageRoot(), 'pregenerated');
const count = writeFolder(folder, [artFiles(), fontFiles()]);
console.log(`Wrote ${count} files to ${folder}`);
