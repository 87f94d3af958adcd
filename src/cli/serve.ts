import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { DEFAULT_PORT } from './options';
import { UsageError } from './usage-error';

const LOOPBACK = '127.0.0.1';
const ANY_FREE_PORT = 0;

export async function serve(site: URL, port: number | undefined): Promise<void> {
  if (!existsSync(new URL('index.html', site))) throw new UsageError('the site is not built; run "npm run build"');
  // sirv lists the folder once, here. A request can only pick from that list, and never names a path on disk.
  const server = createServer(
    sirv(fileURLToPath(site), {
      etag: true,
      setHeaders: (response) => {
        response.setHeader('Cache-Control', 'no-cache');
        response.setHeader('X-Content-Type-Options', 'nosniff');
      },
    }),
  );
  // Drafts belong to an origin, so the same port is used whenever it is free.
  if (port === undefined) await listen(server, DEFAULT_PORT).catch(() => listen(server, ANY_FREE_PORT));
  else await listen(server, port);
  console.log(`Unwind is at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`);
}

async function listen(server: Server, port: number): Promise<void> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new UsageError(code === 'EADDRINUSE' ? `port ${port} is in use; choose another with --port` : message);
  }
}
