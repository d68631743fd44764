import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Bundles a module for a browser, and runs it where there is nothing but the language itself. */
export async function bundle(contents, folder = ROOT) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: folder },
    absWorkingDir: folder,
    bundle: true,
    minify: true,
    metafile: true,
    write: false,
    platform: 'browser',
    globalName: 'bundled',
  });
  const [{ text }] = outputFiles;
  const [{ inputs }] = Object.values(metafile.outputs);
  return {
    text,
    sources: Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0),
    exports: runInNewContext(`${text}; bundled`),
  };
}
