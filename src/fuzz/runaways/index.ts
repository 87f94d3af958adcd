// Programs that ask for more than there is. The tests check how each ends, and the benchmark how soon.
import type { Runaway } from './builders';
import { CLASSES } from './classes';
import { RUNNING } from './running';
import { TEMPLATES } from './templates';
import { TEXT } from './text';

export { STEPS } from './builders';

export const RUNAWAYS: Runaway[] = [...RUNNING, ...TEXT, ...TEMPLATES, ...CLASSES];
