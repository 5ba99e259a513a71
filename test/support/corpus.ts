import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Third-party files stay outside the repository. Tests that need them skip unless `RANGEKIT_CORPUS` names the folder. */
export const hasCorpus = Boolean(process.env.RANGEKIT_CORPUS);

export const readCorpus = (path) => readFileSync(join(process.env.RANGEKIT_CORPUS, path));
