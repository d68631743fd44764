import type { Server as HttpServer } from 'node:http';
import { Server, type Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Settings } from './config/settings.js';
import type { HttpSocket } from './plugins/connections.js';

/** A request that a proxy has already sent down an idle connection arrives within this time. */
const QUIET_MS = 250;
const POLL_MS = 25;

const isAnswering = (socket: HttpSocket) => Boolean(socket._httpMessage);

/** Takes a server out of service without losing a request. */
export class Lifecycle {
  isDraining = false;
  private readonly sockets = new Set<Socket>();

  watch(server: HttpServer): void {
    server.on('connection', (socket) => {
      this.sockets.add(socket);
      socket.once('close', () => this.sockets.delete(socket));
    });
  }

  /** Returns how many connections had to be cut because their requests outlasted `shutdownSeconds`. */
  async stop(server: HttpServer, { drainSeconds, shutdownSeconds }: Settings): Promise<number> {
    this.isDraining = true;
    server.prependListener('request', (_, response) => response.setHeader('connection', 'close'));
    await sleep(drainSeconds * 1000);
    // The HTTP server's own close() drops idle connections at once, under any request that is on its way.
    Server.prototype.close.call(server);
    const deadline = performance.now() + shutdownSeconds * 1000;
    const idleSince = new Map<Socket, { bytesRead: number; time: number }>();
    while (this.sockets.size > 0 && performance.now() < deadline) {
      const time = performance.now();
      for (const socket of this.sockets) {
        const idle = idleSince.get(socket);
        const { bytesRead } = socket;
        if (isAnswering(socket) || idle?.bytesRead !== bytesRead) idleSince.set(socket, { bytesRead, time });
        else if (time - idle.time >= QUIET_MS) socket.destroy();
      }
      await sleep(POLL_MS);
    }
    const cut = [...this.sockets].filter(isAnswering).length;
    for (const socket of this.sockets) socket.destroy();
    return cut;
  }
}
