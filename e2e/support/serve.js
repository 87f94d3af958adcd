// Usage: serve.js FOLDER PORT. A plain static host, so that the tests can run while `npm start` does.
// It lets the browser cache, which then keeps the compiled scripts too.
import { createServer } from 'node:http';
import sirv from 'sirv';

const [folder, port] = process.argv.slice(2);
createServer(sirv(folder, { maxAge: 3600 })).listen(Number(port), '127.0.0.1');
