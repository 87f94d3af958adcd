import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const PORT = Number(process.env.UNWIND_PORT ?? 4179);
export const WEB_FOLDER = process.env.UNWIND_WEB_DIR ?? fileURLToPath(new URL('../../dist/web', import.meta.url));
export const COMMAND = join(WEB_FOLDER, '../cli/main.js');
