/** What is used of the `Connection` class of `pg`, which speaks the protocol. */
interface ProtocolConnection {
  stream: { destroy(): void };
  connect(portOrPath: number | string, host?: string): void;
  cancel(processId: number, secretKey: number): void;
  on(event: 'connect' | 'end' | 'error', listener: () => void): void;
}

/** What a client of `pg` knows of its server and its session. */
interface Session {
  host: string;
  port: number;
  processID: number;
  secretKey: number;
  connection: { constructor: new () => ProtocolConnection };
}

/** How long a server may take to answer a cancel request. */
const PATIENCE_MS = 2000;

/** The pause before a cancel request is sent again. */
const REPEAT_MS = 100;

function isSession(client: object): client is Session {
  const { connection, processID } = client as Partial<Session>;
  return typeof processID === 'number' && typeof connection?.constructor.prototype.cancel === 'function';
}

/** Resolves to whether the server has taken the request. If not, the request may still arrive later. */
function sendCancelRequest({ host, port, processID, secretKey, connection }: Session): Promise<boolean> {
  return new Promise((resolve) => {
    const channel = new connection.constructor();
    const timer = setTimeout(() => finish(false), PATIENCE_MS);
    function finish(wasTaken: boolean): void {
      clearTimeout(timer);
      channel.stream.destroy();
      resolve(wasTaken);
    }
    channel.on('connect', () => channel.cancel(processID, secretKey));
    channel.on('end', () => finish(true));
    channel.on('error', () => finish(false));
    if (host.startsWith('/')) channel.connect(`${host}/.s.PGSQL.${port}`);
    else channel.connect(port, host);
  });
}

/**
 * Stops the query that a client is running, and resolves to whether the client can safely run another.
 * It uses the protocol's own cancel request, which needs no sign-in and no connection of the pool.
 */
export async function cancelQuery(client: object, query: Promise<unknown>): Promise<boolean> {
  if (!isSession(client)) return true;
  const ended = query.then(
    () => true,
    () => true,
  );
  // A request that arrives just before the query starts is ignored, so it is repeated.
  while (await sendCancelRequest(client)) {
    const pause = new Promise<boolean>((resolve) => setTimeout(resolve, REPEAT_MS, false));
    if (await Promise.race([ended, pause])) return true;
  }
  return false;
}
