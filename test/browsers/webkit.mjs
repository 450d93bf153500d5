// Drives WebKitGTK's MiniBrowser on a virtual screen. It needs only a few WebDriver requests, so it uses no client library.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { vi } from 'vitest';
import { findProgram } from '../../scripts/programs.mjs';

/** WebDriver's codes for the keys that are not characters. */
const KEYS = {
  Enter: '\uE007',
  Shift: '\uE008',
  Control: '\uE009',
  Escape: '\uE00C',
  End: '\uE010',
  Home: '\uE011',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
};

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

function startDriver(port) {
  if (!['xvfb-run', 'WebKitWebDriver'].every((name) => findProgram({ names: [name] }))) {
    throw new Error(
      'WebKit needs Linux with xvfb-run and WebKitWebDriver (xvfb and webkit2gtk-driver in Debian).',
    );
  }
  const args = ['--auto-servernum', 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`];
  const env = { ...process.env, LC_ALL: 'C.UTF-8' };
  // In a process group of their own, the screen, the driver and the browser can be ended together.
  return spawn('xvfb-run', args, { env, detached: true, stdio: 'ignore' });
}

/** @returns {Promise<import('./user.mjs').Driver>} */
export async function launchWebKit() {
  const port = await freePort();
  const driver = startDriver(port);
  const stop = () => process.kill(-driver.pid);

  async function request(method, route, body) {
    const response = await fetch(`http://127.0.0.1:${port}${route}`, {
      method,
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(60_000),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${route}: ${value.error}: ${value.message}`);
    return value;
  }

  let session;
  try {
    await vi.waitFor(() => request('GET', '/status'), { timeout: 60_000 });
    const { sessionId } = await request('POST', '/session', { capabilities: {} });
    session = `/session/${sessionId}`;
    await request('POST', `${session}/window/rect`, { width: 1000, height: 700 });
  } catch (error) {
    stop();
    throw error;
  }

  const post = (route, body = {}) => request('POST', `${session}/${route}`, body);
  const perform = (type, actions) => post('actions', { actions: [{ type, id: type, actions }] });
  const keyActions = (type, keys) => keys.map((key) => ({ type, value: KEYS[key] ?? key }));
  return {
    goto: (url) => post('url', { url }),
    reload: () => post('refresh'),
    evaluate: (script, ...args) => post('execute/sync', { script: `return (${script})(...arguments)`, args }),
    hover: (point) => perform('pointer', [{ type: 'pointerMove', ...point }]),
    // Only the main button is offered: this driver releases any other as if it were the main one.
    click: (point) =>
      perform('pointer', [
        { type: 'pointerMove', ...point },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ]),
    async wheel(point, deltas) {
      await perform('wheel', [{ type: 'scroll', ...point, deltaX: 0, deltaY: 0, ...deltas }]);
      // This driver scrolls by the difference from its last deltas, so those are forgotten.
      await request('DELETE', `${session}/actions`);
    },
    press: (...keys) =>
      perform('key', [...keyActions('keyDown', keys), ...keyActions('keyUp', keys.toReversed())]),
    screenshot: async () => Buffer.from(await request('GET', `${session}/screenshot`), 'base64'),
    close: () => request('DELETE', session).finally(stop),
  };
}
