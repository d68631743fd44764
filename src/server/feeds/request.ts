import { unescape as percentDecoded } from 'node:querystring';
import type { FeedSettings } from '../../schema/config-outside.js';
import type { Report } from '../../schema/config-shape.js';
import { type Proxies, proxiesIn } from './proxy.js';

export type Environment = Readonly<Record<string, string | undefined>>;

/** A feed's address and headers with the keys filled in. It must reach no log, reply or file. */
export interface FeedRequest {
  readonly url: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly proxies?: Proxies | undefined;
  /** Whatever in them may be a key. */
  readonly secrets: readonly string[];
}

const VARIABLE = /\$\{(\w+)\}/g;
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const HEADER_VALUE = /^[\t -~]*$/;
const SHORTEST_SECRET = 4;
/** Some providers take the key as a part of the path. */
const KEY_IN_PATH = /(?<=\/)[\w~%-]{12,}(?=\/|$)/g;

/** Fills in `${NAME}`. Paths are reported from the source, and no message repeats a value. */
export function prepareRequest(feed: FeedSettings, env: Environment, report: Report): FeedRequest | undefined {
  const variables: string[] = [];
  const secrets: string[] = [];
  let sound = true;
  const fault: Report = (path, message) => {
    sound = false;
    report(path, message);
  };
  const expand = (template: string, path: string[], inQuery = (_place: number) => false) =>
    template.replace(VARIABLE, (_, name: string, place: number) => {
      // Secrets that were written to a file often end in a line break.
      const value = env[name]?.trim() ?? '';
      if (!value) fault(path, `The environment variable ${name} is not set`);
      variables.push(value);
      return inQuery(place) ? encodeURIComponent(value) : value;
    });

  const url = URL.parse(expand(feed.url, ['url'], (place) => feed.url.lastIndexOf('?', place) >= 0));
  if (sound && !/^https?:$/.test(url?.protocol ?? ''))
    fault(['url'], 'Expected an address that starts with https:// or http://');

  const headers: Record<string, string> = {};
  for (const [name, template] of Object.entries(feed.headers)) {
    const value = expand(template, ['headers', name]);
    if (!HEADER_NAME.test(name) || !HEADER_VALUE.test(value)) {
      fault(['headers', name], 'A header takes a name without spaces, and one line of ASCII as its value');
    }
    headers[name.toLowerCase()] = value;
    secrets.push(...value.split(' '));
  }
  if (!url || !sound) return undefined;

  if (url.username || url.password) {
    // fetch refuses an address with credentials in it.
    const [user, password] = [percentDecoded(url.username), percentDecoded(url.password)];
    const token = Buffer.from(`${user}:${password}`).toString('base64');
    headers.authorization ??= `Basic ${token}`;
    secrets.push(user, password, token);
    url.username = '';
    url.password = '';
  }
  secrets.push(
    ...Array.from(url.searchParams, ([name, value]) => value || name),
    ...(url.pathname.match(KEY_IN_PATH) ?? []).map((part) => percentDecoded(part)),
  );
  const proxies = proxiesIn(env);
  for (const proxy of [proxies?.httpProxy, proxies?.httpsProxy]) {
    secrets.push(percentDecoded(URL.parse(proxy ?? '')?.password ?? ''));
  }
  const forms = [...variables, ...secrets.filter(({ length }) => length >= SHORTEST_SECRET)].flatMap((secret) => [
    secret,
    encodeURIComponent(secret),
  ]);
  return { url: url.href, headers, proxies, secrets: forms };
}

/** Blanks the keys that a provider has echoed into a message, also where quoting has cut one short. */
export function redact(message: string, { secrets }: FeedRequest): string {
  const forms = secrets
    .flatMap((secret) => [secret, ...Array.from(secret.slice(1), (_, index) => `${secret.slice(0, index + 1)}…`)])
    .sort((a, b) => b.length - a.length)
    .map((form) => {
      const escaped = form.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
      // A very short one would be found inside other words.
      return form.length < SHORTEST_SECRET && !form.endsWith('…') ? `(?<!\\w)${escaped}(?!\\w)` : escaped;
    });
  return forms.length > 0 ? message.replace(new RegExp(forms.join('|'), 'gi'), '***') : message;
}
