import type { FastifyInstance, FastifyRequest } from 'fastify';
import { quote } from '../core/base/errors.js';
import { type PluginSettings, settingsFrom } from './config/settings.js';
import { openSnapshots } from './config/snapshots.js';
import { createContext } from './plugins/context.js';
import { sendTogether } from './plugins/in-step.js';
import { createMetrics } from './plugins/metrics.js';
import { pathOf } from './plugins/request-log.js';
import { addService } from './routes/service.js';

/** `config` is the path of the configuration file. docs/embedding.md describes the others. */
export type EtalonOptions = Partial<{ config: string } & PluginSettings>;

/** The host logs each request through this, and would otherwise write its query string. */
const req = (request: FastifyRequest) => ({ method: request.method, url: pathOf(request), remoteAddress: request.ip });

/** The whole service: `app.register(etalon, { prefix: '/units', config: 'etalon.yaml' })`. */
export default async function etalon(app: FastifyInstance, options: EtalonOptions): Promise<void> {
  // Links, problem types and the OpenAPI document are written once, so they cannot follow a parameter.
  if (/[:*]/.test(app.prefix)) {
    throw new Error(`Etalon's prefix must be a fixed path, such as /units, and ${quote(app.prefix)} has a : or a *.`);
  }
  const settings = settingsFrom(options, ['config', 'prefix', 'logLevel', 'logSerializers']);
  const snapshots = await openSnapshots({ path: options.config, log: app.log });
  app.addHook('onClose', () => snapshots.close());
  const hostChild = app.childLoggerFactory;
  app.setChildLoggerFactory((logger, bindings, { serializers, ...rest }, raw) =>
    hostChild.call(app, logger, bindings, { ...rest, serializers: { ...serializers, req } }, raw),
  );
  const context = createContext({ snapshots, now: Date.now, settings, mountPath: app.prefix.replace(/\/$/, '') });
  const ownsPrefix = 'prefix' in options && /[^/]/.test(`${options.prefix ?? ''}`);
  sendTogether(app);
  await addService(app, context, createMetrics(context), ownsPrefix);
}
