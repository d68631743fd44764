import closeWithGrace from 'close-with-grace';
import { pino } from 'pino';
import { buildApp } from './app.js';
import { openSnapshots } from './config/snapshots.js';

export async function serve(env: NodeJS.ProcessEnv): Promise<void> {
  const logger = pino({ level: env.LOG_LEVEL ?? 'info' });
  const snapshots = await openSnapshots({ path: env.ETALON_CONFIG, log: logger, env });
  const app = await buildApp({ snapshots, logger });
  await app.listen({ host: env.HOST ?? '127.0.0.1', port: Number(env.PORT ?? 3000) });
  process.on('SIGHUP', () => snapshots.reload());
  closeWithGrace({ skip: ['SIGHUP'], logger }, async () => {
    await app.close();
    await snapshots.close();
  });
}
