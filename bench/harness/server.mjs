import { createServer } from 'node:http';
import path from 'node:path';

const TYPES = {
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.wasm': 'application/wasm',
  '.json': 'application/json',
};
const PAGE = `<!doctype html>
<meta charset="utf-8">
<link rel="stylesheet" href="race.css">
<body style="margin: 0">
<div id="root" style="height: 100vh"></div>
<script type="module" src="race.js"></script>`;

/** Serves the page and these files, by URL, on loopback. */
export async function serve(files) {
  const server = createServer(({ url }, response) => {
    response.writeHead(200, {
      'content-type': TYPES[path.extname(url)] ?? 'text/html',
      'cache-control': 'no-store',
    });
    response.end(url === '/' ? PAGE : files[url]);
  });
  await new Promise((done) => server.listen(0, '127.0.0.1', done));
  return { origin: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
}
