// Installs a Chromium for the end-to-end tests when there is none.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findChromium } from './browsers.js';

const canUseApt = process.getuid?.() === 0 && existsSync('/etc/debian_version');
const installers = [
  ...(canUseApt ? ['apt-get update -qq && apt-get install -y -qq --no-install-recommends chromium'] : []),
  'npx playwright install --no-shell chromium',
];

for (const command of installers) {
  if (findChromium()) break;
  console.log(`No Chromium found. Running: ${command}`);
  spawnSync(command, { shell: true, stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
}

if (!findChromium()) {
  console.error('The tests need Chromium or Chrome. Install one, or set UNWIND_CHROMIUM to its path.');
  process.exitCode = 1;
}
