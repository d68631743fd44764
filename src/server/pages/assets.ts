import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';

/** What the build leaves in its folder: for each file, a hash of its content. `<file>.gz` lies beside each. */
export const MANIFEST = 'manifest.json';

export interface Asset {
  readonly file: URL;
  readonly gzipped: URL;
  /** An HTML file is a page with a path of its own; the rest go under /assets. */
  readonly path: string;
  readonly type: string;
  readonly etag: string;
}

const TYPES: Readonly<Record<string, string>> = {
  '.css': 'text/css',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
};

function pathOf(name: string): string {
  if (name === 'playground.html') return '/';
  return name.endsWith('.html') ? `/${name.slice(0, -'.html'.length)}` : `/assets/${name}`;
}

/** The files of a build, or none if there is no build. */
export async function listAssets(folder: URL): Promise<Asset[]> {
  const manifest = await readFile(new URL(MANIFEST, folder), 'utf8').catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT') return '{}';
    throw error;
  });
  return Object.entries(JSON.parse(manifest) as Record<string, string>).map(([name, hash]) => ({
    file: new URL(name, folder),
    gzipped: new URL(`${name}.gz`, folder),
    path: pathOf(name),
    type: `${TYPES[extname(name)] ?? 'text/plain'}; charset=utf-8`,
    // Weak, because it stands for the plain and the compressed bytes alike.
    etag: `W/"${hash}"`,
  }));
}
