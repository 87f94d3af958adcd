import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';
import { WEB_FOLDER } from './site';

const FOLDER = '/~course/cpp/';

/** The built site in a sub-folder of a plain host, which a test can update or switch off. */
export async function startStaticHost() {
  const files = sirv(WEB_FOLDER);
  let release = 1;
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(FOLDER)) return void response.writeHead(404).end();
    request.url = request.url.slice(FOLDER.length - 1);
    if (request.url !== '/sw.js') return files(request, response);
    response.writeHead(200, { 'Content-Type': 'text/javascript' });
    response.end(`${readFileSync(join(WEB_FOLDER, 'sw.js'), 'utf8')}\n// release ${release}`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${FOLDER}`,
    publishUpdate: () => release++,
    stop: () => server.close().closeAllConnections(),
  };
}
