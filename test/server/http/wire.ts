import { once } from 'node:events';
import { connect } from 'node:net';

/** A bare connection to a test's own server, for what no HTTP client would send. */
export async function openWire(url) {
  const socket = connect(Number(new URL(url).port), '127.0.0.1');
  let received = '';
  socket.on('data', (chunk) => {
    received += chunk;
  });
  socket.on('error', () => undefined);
  const closed = new Promise((resolve) => socket.on('close', () => resolve(received)));
  await once(socket, 'connect');
  return { socket, closed, received: () => received };
}

export const postHead = (path, length) =>
  `POST ${path} HTTP/1.1\r\nhost: test\r\ncontent-type: application/json\r\ncontent-length: ${length}\r\n\r\n`;

export const bodyOf = (reply) => JSON.parse(reply.slice(reply.indexOf('\r\n\r\n')));

/** The value of one sample of `/metrics`, or undefined. */
export async function metric(service, sample) {
  const { text } = await service.get('/metrics');
  const line = text.split('\n').find((each) => each.startsWith(`${sample} `));
  return line && Number(line.slice(sample.length));
}
