import type { FeedSettings } from '../../schema/config-outside.js';
import { excerptOf, isWebPage } from '../rates/excerpt.js';
import { decodeText } from '../text/encoding.js';
import { printable } from '../text/printable.js';
import { type Client, clientFor, type Reply } from './proxy.js';
import type { FeedRequest } from './request.js';

const MOST_REDIRECTS = 5;
const LONGEST_COMPLAINT = 65_536;
const REDIRECTS = [301, 302, 303, 307, 308];

export interface Download {
  readonly body: Buffer;
  /** The headers that ask for the next version only if it differs from this one. */
  readonly conditions: Readonly<Record<string, string>>;
}

export class DownloadError extends Error {
  override readonly name = 'DownloadError';
  /** How long the provider asked to be left alone. */
  readonly retryAfterMs: number;

  constructor(message: string, retryAfterMs = 0) {
    super(message);
    this.retryAfterMs = retryAfterMs;
  }
}

/** Fetches a feed once. Returns undefined if it has not changed. */
export async function download(
  { url, headers, proxies }: FeedRequest,
  { timeoutMs, maxBytes }: Pick<FeedSettings, 'timeoutMs' | 'maxBytes'>,
  conditions: Download['conditions'],
  stop: AbortSignal,
): Promise<Download | undefined> {
  const client = await clientFor(new URL(url), proxies);
  const attempt = new AbortController();
  const abort = () => attempt.abort();
  const timer = setTimeout(abort, timeoutMs);
  stop.addEventListener('abort', abort);
  try {
    stop.throwIfAborted();
    const reply = await follow(
      client,
      new URL(url),
      { 'user-agent': 'etalon', ...headers, ...conditions },
      attempt.signal,
    );
    if (reply.status === 304 && Object.keys(conditions).length > 0) return undefined;
    if (reply.status !== 200) {
      throw new DownloadError(
        `The feed answered with status ${reply.status}${await complaintIn(reply)}`,
        retryAfter(reply),
      );
    }
    return { body: await bodyOf(reply, maxBytes), conditions: conditionsFrom(reply) };
  } catch (error) {
    if (error instanceof DownloadError) throw error;
    if (attempt.signal.aborted) throw new DownloadError(`The feed took longer than its timeout of ${timeoutMs} ms`);
    // The messages of fetch may hold the address, so only their code is passed on.
    const cause = codeOf(error);
    throw new DownloadError(
      `The connection to the feed failed or broke off (${cause})${adviceOn(cause, Boolean(proxies))}`,
    );
  } finally {
    clearTimeout(timer);
    stop.removeEventListener('abort', abort);
    // Frees the connection of a reply that was not read to its end.
    abort();
    await client.close();
  }
}

/** Redirects stay with the configured host: another one must not get the keys, nor be called unasked. */
async function follow(
  client: Client,
  start: URL,
  headers: Record<string, string>,
  signal: AbortSignal,
): Promise<Reply> {
  let url = start;
  for (let hops = 0; hops <= MOST_REDIRECTS; hops++) {
    const reply = await client.fetch(url, { headers, signal, redirect: 'manual' });
    const location = reply.headers.get('location');
    if (!REDIRECTS.includes(reply.status) || !location) return reply;
    await reply.body?.cancel();
    const next = new URL(location, url);
    if (next.origin !== url.origin && next.origin !== `https://${url.host}`) {
      throw new DownloadError(`The feed redirects to ${next.origin}: if you trust that host, put its address in "url"`);
    }
    url = next;
  }
  throw new DownloadError(`The feed redirects more than ${MOST_REDIRECTS} times`);
}

/** Counts bytes as they are decompressed, since Content-Length may be absent or describe a small gzip. */
async function bodyOf(reply: Reply, maxBytes: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of reply.body ?? []) {
    size += chunk.length;
    if (size > maxBytes) throw new DownloadError(`The reply is larger than its maxSize of ${maxBytes} bytes`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** What the provider says about a failure, unless it is a web page. */
async function complaintIn(reply: Reply): Promise<string> {
  const text = await bodyOf(reply, LONGEST_COMPLAINT).then(decodeText, () => '');
  return text.trim() && !isWebPage(text) ? `: ${printable(excerptOf(text))}` : '';
}

function conditionsFrom({ headers }: Reply): Download['conditions'] {
  const [tag, modified] = [headers.get('etag'), headers.get('last-modified')];
  return { ...(tag && { 'if-none-match': tag }), ...(modified && { 'if-modified-since': modified }) };
}

function retryAfter({ headers }: Reply): number {
  const value = headers.get('retry-after') ?? '';
  return (/^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now()) || 0;
}

function codeOf(error: unknown): string {
  if (!(error instanceof Error)) return 'no cause given';
  const [, status] = /^Proxy (?:response|Authentication Required) \((\d+)\)/.exec(error.message) ?? [];
  if (status) return `the proxy answered with status ${status}`;
  return 'code' in error && typeof error.code === 'string' ? error.code : codeOf(error.cause);
}

function adviceOn(cause: string, hasProxy: boolean): string {
  if (/SELF_SIGNED|UNABLE_TO_(?:GET_ISSUER|VERIFY)/.test(cause)) {
    return ': to trust a private certificate authority, name its file in NODE_EXTRA_CA_CERTS';
  }
  return hasProxy ? ': check HTTPS_PROXY, HTTP_PROXY and NO_PROXY' : '';
}
