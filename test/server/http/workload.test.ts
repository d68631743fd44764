import { EventEmitter } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ReplyBuffer } from '../../../src/server/http/reply-buffer.js';
import { Workload } from '../../../src/server/http/workload.js';
import { useService } from '../../support/service.js';
import { metric, openWire, postHead } from './wire.js';

const SERIES = { values: [1, 2], from: 'km', to: 'm' };
const PATIENCE = { timeout: 30_000 };

const newWorkload = (workSeconds = 60) => new Workload({ workMemoryMib: 1, workSeconds });
const newResponse = () => Object.assign(new EventEmitter(), { req: { socket: { destroyed: false } } });

function* endless(onStep = () => undefined) {
  for (;;) yield onStep();
}

describe('a job', () => {
  test('lets timers run, and stops when its client leaves', async () => {
    const [workload, response] = [newWorkload(), newResponse()];
    const running = workload.admit(response).run(endless());
    setTimeout(() => response.emit('close'), 1);
    await expect(running).rejects.toMatchObject({ problem: { status: 499 } });
    expect(workload.reservedBytes).toBe(0);
  });

  test('is refused when its time is up', async () => {
    const running = newWorkload(0.02).admit(newResponse()).run(endless());
    await expect(running).rejects.toMatchObject({ problem: { status: 422, code: 'LIMIT_EXCEEDED' } });
  });

  test('is told to try again if it spent that time waiting for others', async () => {
    const workload = newWorkload(0.02);
    const runs = [1, 2, 3].map(() =>
      workload
        .admit(newResponse())
        .run(endless())
        .catch((error) => error.problem.code),
    );
    expect(await Promise.all(runs)).toContain('OVERLOADED');
  });

  test('cannot write a reply beyond 64 MiB', () => {
    const buffer = new ReplyBuffer(newWorkload().admit(newResponse()));
    const mebibyte = 'x'.repeat(1024 * 1024);
    for (let count = 0; count < 64; count++) buffer.write(mebibyte);
    expect(() => buffer.write(mebibyte)).toThrow(/larger than 64 MiB/);
  });
});

test('the room of a connection that died unnoticed is taken back', () => {
  const [workload, dead] = [newWorkload(), newResponse()];
  workload.admit(dead, 1024 * 1024);
  expect(() => workload.admit(newResponse())).toThrow(/more work/);
  dead.req.socket.destroyed = true;
  workload.admit(newResponse());
  expect(workload.tasks.size).toBe(1);
});

test('quick answers are refused after a second of them, until the event loop turns', async () => {
  let time = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => time);
  onTestFinished(() => clock.mockRestore());
  const workload = newWorkload();
  const answer = () => workload.quickly(() => (time += 70));
  for (let count = 0; count < 15; count++) answer();
  expect(answer).toThrow(/more work/);
  await sleep(20);
  expect(answer).not.toThrow();
});

describe('a service whose memory is taken', () => {
  const service = useService({ settings: { workMemoryMib: 1 } });

  test('gives long work 503, answers the rest, and recovers', async () => {
    const { socket } = await openWire(service.url());
    socket.write(postHead('/v1/convert/series', 2_000_000) + ' '.repeat(1_000_000));
    await vi.waitUntil(async () => (await metric(service, 'etalon_task_reserved_bytes')) > 2_000_000, PATIENCE);

    const refused = await service.post('/v1/convert/series', SERIES);
    expect([refused.status, refused.headers['retry-after'], refused.body.code]).toEqual([503, '1', 'OVERLOADED']);
    const graphql = await service.post('/graphql', { query: '{ rates { items { rate } } }' });
    expect([graphql.status, graphql.headers['retry-after']]).toEqual([503, '1']);
    expect((await service.get('/v1/convert?value=1+km&to=m')).status).toBe(200);

    socket.destroy();
    await vi.waitUntil(async () => (await metric(service, 'etalon_tasks')) === 0, PATIENCE);
    expect((await service.post('/v1/convert/series', SERIES)).body.values).toEqual(['1000', '2000']);
  });
});
