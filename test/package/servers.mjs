import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { stripVTControlCharacters } from 'node:util';
import { preview } from 'vite';

/** Serves a folder of built files on loopback while `visit` runs. */
export async function withStaticServer(folder, visit) {
  const server = await preview({
    root: folder,
    configFile: false,
    appType: 'mpa',
    logLevel: 'error',
    build: { outDir: '.' },
    preview: { host: '127.0.0.1', port: 0 },
  });
  try {
    await visit(server.resolvedUrls.local[0]);
  } finally {
    await server.close();
  }
}

function printedAddress(server) {
  return new Promise((resolve, reject) => {
    let output = '';
    const read = (chunk) => {
      output += chunk;
      const address = /http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec(stripVTControlCharacters(output));
      if (address) resolve(`${address[0]}/`);
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    server.on('exit', () => reject(new Error(`The server did not start:\n${output}`)));
  });
}

/** Starts a tool's own server with Node, and calls `visit` with the address that it prints. */
export async function withToolServer(app, args, visit) {
  const server = spawn(process.execPath, args, { cwd: app.folder, env: app.environment });
  const exited = once(server, 'exit');
  try {
    await visit(await printedAddress(server));
  } finally {
    server.kill();
    await exited;
  }
}
