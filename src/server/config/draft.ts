import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { quote } from '../../core/base/errors.js';
import type { Registry } from '../../core/index.js';
import { type Configuration, ConfigurationError } from '../../core/load/configuration.js';
import { buildRegistry } from '../../core/load/configure.js';
import type { RateSource } from '../../core/money/rate-table.js';
import { RateTable } from '../../core/money/rate-table.js';
import { planConfig, type ServicePlan } from '../../schema/config-outside.js';
import type { KeyPath } from '../../schema/config-shape.js';
import type { FeedSet } from '../feeds/feed-set.js';
import type { FeedPlan } from '../feeds/plan.js';
import { type Environment, prepareRequest } from '../feeds/request.js';
import { RateFileError } from '../rates/format.js';
import { type ConfigDocument, readDocument } from './document.js';
import { ConfigFileError, type FileFault } from './faults.js';
import { type Files, UnreadableFileError } from './files.js';
import { inStretches } from './stretches.js';

export const EXAMPLE_PATH = fileURLToPath(new URL('../../../config/example.yaml', import.meta.url));

const NO_RATES = new RateTable([]);

/** A registry, and the plain data that a worker thread builds the same registry from. */
export interface Snapshot {
  readonly registry: Registry;
  readonly configuration: Configuration;
  /** The required sources that have no rates in it. */
  readonly lacking?: readonly string[];
}

/** A configuration with its rate files read. Only the feeds' rates are lacking to make a registry of it. */
export class ConfigDraft {
  readonly feeds: FeedPlan[] = [];
  private readonly faults: FileFault[];
  private readonly tables = new Map<string, RateTable>();
  private readonly plan: ServicePlan;

  static async read(path: string, files: Files, env: Environment): Promise<ConfigDraft> {
    const bytes = await files.read(path).catch(({ message }: UnreadableFileError) => {
      throw new ConfigFileError([{ file: path, message: message.replace(` ${path}`, ' the configuration') }]);
    });
    const draft = new ConfigDraft(path, readDocument(path, bytes));
    for (const source of draft.plan.sources) await draft.open(source, files, env);
    return draft;
  }

  private constructor(
    private readonly path: string,
    private readonly document: ConfigDocument,
  ) {
    this.plan = planConfig(document.plain);
    this.faults = [...document.faults, ...this.plan.faults.map(({ path, message }) => this.located(path, message))];
  }

  /** Whether nothing is wrong so far. Units and systems are judged only by `build`. */
  get sound(): boolean {
    return this.faults.length === 0;
  }

  sources(feeds?: FeedSet): RateSource[] {
    return this.plan.sources.map(({ name, maxAge, lookBack }) => {
      const table = this.tables.get(name) ?? feeds?.get(name)?.table ?? NO_RATES;
      return { name, maxAge, lookBack, table };
    });
  }

  /** What is allowed, but hardly what was meant. */
  get notices(): string[] {
    return this.feeds
      .filter(({ settings, cacheFolder }) => settings.keep && !cacheFolder)
      .map(({ name }) => `The history of ${quote(name)} ends with the process: set cache to a folder to keep it`);
  }

  /** The required sources that have no rates. */
  lacking(feeds: FeedSet | undefined): string[] {
    return this.sources(feeds)
      .filter(({ table }, index) => this.plan.sources[index]?.required && table.days.length === 0)
      .map(({ name }) => name);
  }

  /** Throws a ConfigFileError with the faults of every stage together. */
  async build(feeds?: FeedSet): Promise<Snapshot> {
    const faults = [...this.faults];
    try {
      const configuration = { ...this.plan.definitions, rates: this.sources(feeds) };
      const registry = await inStretches(buildRegistry(configuration));
      if (this.sound) return { registry, configuration, lacking: this.lacking(feeds) };
    } catch (error) {
      if (!(error instanceof ConfigurationError)) throw error;
      faults.push(...error.faults.map(({ path, message }) => this.located(path, message)));
    }
    const own = faults.filter(({ file }) => file === this.path).sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
    throw new ConfigFileError([...own, ...faults.filter(({ file }) => file !== this.path)]);
  }

  private async open(source: ServicePlan['sources'][number], files: Files, env: Environment): Promise<void> {
    const { name, index } = source;
    const report = (path: KeyPath, message: string) =>
      this.faults.push(this.located(['rates', index, ...path], message));
    if (source.kind === 'values') {
      this.tables.set(name, source.table);
    } else if (source.kind === 'url') {
      const request = prepareRequest(source.feed, env, report);
      const cacheFolder = this.plan.cache && this.beside(this.plan.cache);
      if (request) this.feeds.push({ name, settings: source.feed, reading: source.reading, request, cacheFolder });
    } else {
      const file = this.beside(source.file);
      try {
        this.tables.set(name, await files.rates(file, source.reading));
      } catch (error) {
        if (error instanceof RateFileError) this.faults.push(...error.faults.map((fault) => ({ file, ...fault })));
        else if (error instanceof UnreadableFileError) report(['file'], error.message);
        else throw error;
      }
    }
  }

  private beside(relative: string): string {
    return resolve(dirname(this.path), relative);
  }

  private located(path: KeyPath, message: string): FileFault {
    const entry = path.map((step, place) => (typeof step === 'number' ? `[${step}]` : place ? `.${step}` : step));
    return {
      file: this.path,
      line: this.document.lineOf(path),
      message: path.length ? `${entry.join('')}: ${message}` : message,
    };
  }
}
