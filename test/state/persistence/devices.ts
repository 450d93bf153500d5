// Pages on devices that share a server, under fake timers.
import { vi } from 'vitest';
import { createPersistence } from '../../../state/index.ts';
import { blotter, fakeStorage, open } from '../support.ts';

/** How long one request takes on its way and back, and where it is lost. */
export interface Trip {
  there: number;
  back: number;
  fails?: 'there' | 'back';
}

export interface Server {
  text: string | null;
  nextTrip(): Trip;
}

export const createServer = (text = null): Server => ({ text, nextTrip: () => ({ there: 20, back: 20 }) });
export const createDevice = () => new Map<string, string>();
export const wait = (ms) => vi.advanceTimersByTimeAsync(ms);

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const NEVER = new Promise(() => {});

/** Opens a page. Once closed it gets no more replies and writes nothing, but a request that it has sent may still arrive. */
export function openPage(server: Server, device: Map<string, string>) {
  let isClosed = false;

  async function request(serve) {
    if (isClosed) return NEVER;
    const { there, back, fails } = server.nextTrip();
    await sleep(there);
    const result = fails === 'there' ? undefined : serve();
    await sleep(back);
    if (isClosed) return NEVER;
    if (fails) throw new Error('Offline');
    return result;
  }

  const storage = fakeStorage(device);
  vi.stubGlobal('localStorage', storage);
  const shell = open(blotter());
  const persistence = createPersistence(shell.store, {
    adaptableId: 'app',
    loadState: () => request(() => server.text),
    persistState: ({ state }) =>
      request(() => {
        server.text = JSON.stringify(state);
      }),
  });
  persistence.start();
  return {
    ...shell,
    /** An orderly close does what the page does on `pagehide`. In a crash, nothing runs. */
    close(isOrderly = true) {
      if (isOrderly) persistence.flush();
      isClosed = true;
      Object.assign(storage, { setItem() {}, removeItem() {} });
      persistence.stop();
    },
  };
}
