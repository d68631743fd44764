import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import Fastify from 'fastify';
import supertest from 'supertest';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { pages } from '../../src/server/pages/plugin.js';
import { useService } from '../support/service.js';

const FILES = { 'playground.html': '<h1>Play</h1>', 'docs.html': '<h1>Docs</h1>', 'docs.js': 'start();' };

let folder;
beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'etalon-pages-'));
  for (const [name, text] of Object.entries(FILES)) {
    await writeFile(join(folder, name), text);
    await writeFile(join(folder, `${name}.gz`), gzipSync(text));
  }
  const hashes = Object.keys(FILES).map((name, index) => [name, `hash${index}`]);
  await writeFile(join(folder, 'manifest.json'), JSON.stringify(Object.fromEntries(hashes)));
});
afterAll(() => rm(folder, { recursive: true }));

async function serve(at = folder) {
  const app = Fastify().register(pages, { folder: pathToFileURL(`${at}/`) });
  onTestFinished(() => app.close());
  await app.listen({ host: '127.0.0.1', port: 0 });
  return supertest(app.server);
}

describe('the pages', () => {
  it('are served with their assets, under a policy that allows nothing inline or foreign', async () => {
    const http = await serve();
    await http.get('/docs').expect(200, FILES['docs.html']);
    await http.get('/assets/docs.js').expect('content-type', 'text/javascript; charset=utf-8').expect(200);
    const { headers } = await http.get('/').expect('content-type', /html/).expect(200, FILES['playground.html']);
    expect(headers['content-security-policy']).toMatch(/^default-src 'none'; script-src 'self'; style-src 'self';/);
  });

  it.each([
    ['gzip, br', 'gzip'],
    ['gzip;q=0.5', 'gzip'],
    ['gzip;q=0, br', undefined],
    ['identity', undefined],
  ])('answer Accept-Encoding: %s', async (accepted, encoding) => {
    const { headers, text } = await (await serve()).get('/').set('accept-encoding', accepted);
    expect([headers['content-encoding'], text]).toEqual([encoding, FILES['playground.html']]);
  });

  it('are not sent again while they are unchanged', async () => {
    const http = await serve();
    const { etag } = (await http.head('/docs').expect(200)).headers;
    await http.get('/docs').set('if-none-match', etag).expect(304);
    await http.get('/').set('if-none-match', etag).expect(200);
  });

  it('drop a trailing slash by a relative redirect', async () => {
    await (await serve()).get('/docs/').expect(308).expect('location', '../docs');
  });

  it.each(['/assets/manifest.json', '/assets/docs.js.gz', '/assets/..%2fmanifest.json'])('keep %s', async (path) => {
    await (await serve()).get(path).expect(404);
  });

  it('are left out when they are not built', async () => {
    await (await serve(join(folder, 'missing'))).get('/').expect(404);
  });
});

describe('with the pages turned off', () => {
  const service = useService({ settings: { pages: false } });

  it.each(['/', '/docs', '/graphiql', '/assets/playground.js'])('%s is not found', async (path) => {
    await service.get(path).expect(404);
  });
});
