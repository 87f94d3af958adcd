// `npm test`. On a new machine a browser takes minutes to install, so that goes on beside the checks that need none.
import { spawn } from 'node:child_process';
import { once } from 'node:events';

async function succeeds(command) {
  const [status] = await once(spawn(command, { shell: true, stdio: 'inherit' }), 'exit');
  return status === 0;
}

const ready = await Promise.all([
  succeeds('node .scripts/install-browser.js'),
  succeeds('npm run lint && npm run typecheck && npm run test:unit && npm run build'),
]);
process.exitCode = ready.every(Boolean) && (await succeeds('npm run test:e2e')) ? 0 : 1;
