import { attempt, EtalonError, either, quote } from '../base/errors.js';
import { startWork } from '../base/work.js';
import { pluralOf } from '../catalog/plural.js';
import type { SubstanceDeclaration } from '../catalog/substances/declaration.js';
import { exponentOf, multiplyPowers, type Powers, powersKey, single } from '../numbers/powers.js';
import { ONE } from '../numbers/rational.js';
import { compare, multiply, type Real, raise } from '../numbers/real.js';
import type { Registry } from '../registry/registry.js';
import type { SubstanceTable } from '../registry/substance-table.js';
import { nameKey } from '../syntax/characters.js';
import type { Measure } from '../units/measure.js';
import { labelsIn, type Substance } from '../units/substance.js';
import type { Configuration, ConfigurationFault } from './configuration.js';
import { propertyReader, spellingsOf, substanceOf } from './substances.js';

const MOST_PROPERTIES = 12;
const TWO_CHAINS = 6;

/** A team's own substances, in front of the built-in ones. */
export class ConfiguredSubstances implements SubstanceTable {
  readonly measures = new Set<string>();
  private readonly declarations: SubstanceDeclaration[];
  private readonly byName = new Map<string, Substance>();

  constructor(
    configured: NonNullable<Configuration['substances']>,
    private readonly builtIn: SubstanceTable,
  ) {
    this.declarations = Object.entries(configured).map(([name, { source = 'the configuration', ...rest }]) => ({
      ...rest,
      name,
      source,
    }));
  }

  /** Properties may use configured units, so they are read once the registry is whole. */
  *load(registry: Registry): Generator<void, ConfigurationFault[]> {
    const read = propertyReader(() => registry);
    const cycles = new Map<string, Powers<string>[]>();
    const faults: ConfigurationFault[] = [];
    for (const declaration of this.declarations) {
      startWork();
      const substance = attempt(() => substanceOf(declaration, read, false));
      const messages =
        substance instanceof EtalonError
          ? [substance.message]
          : [...propertyFaults(substance, cycles), ...this.add(declaration, substance)];
      faults.push(...messages.map((message) => ({ path: ['substances', declaration.name], message })));
      yield;
    }
    return faults;
  }

  private add(declaration: SubstanceDeclaration, substance: Substance): string[] {
    for (const measure of substance.measures) {
      if (!this.measures.has(measure)) this.measures.add(measure).add(pluralOf(measure));
    }
    return spellingsOf(declaration).flatMap((spelling) => {
      const key = nameKey(spelling);
      const other = this.byName.get(key) ?? substance;
      this.byName.set(key, other);
      return other === substance
        ? []
        : `${quote(spelling)} also names ${other.name}, since names match in any case. Rename one of them.`;
    });
  }

  named(typed: string): Substance | undefined {
    return this.byName.get(nameKey(typed)) ?? this.builtIn.named(typed);
  }

  withFormula(typed: string): Substance {
    return this.builtIn.withFormula(typed);
  }

  all(): SubstanceDeclaration[] {
    return [...this.declarations, ...this.builtIn.all().filter(({ name }) => !this.byName.has(nameKey(name)))];
  }
}

/** What a property relates. Prices in two currencies do not contradict each other, since the rate changes. */
const signatureOf = ({ dimension, currencies, kinds }: Measure): Powers<string> => [
  ...dimension.filter(([base]) => base !== 'currency'),
  ...currencies,
  ...labelsIn(kinds),
];

function propertyFaults({ properties }: Substance, known: Map<string, Powers<string>[]>): string[] {
  if (properties.length === 0) return ['It has no properties. Give one, such as a density, or a formula.'];
  if (properties.length > MOST_PROPERTIES)
    return [`It may have ${MOST_PROPERTIES} properties. Leave out those that follow from others.`];
  const signatures = properties.map(({ measure }) => signatureOf(measure));
  const key = signatures.map(powersKey).join();
  const cycles = known.get(key) ?? cyclesAmong(signatures);
  known.set(key, cycles);
  return cycles.flatMap((cycle) => {
    const members = cycle.map(([place, exponent]) => ({ ...properties[Number(place)], exponent }));
    const product = members.reduce(
      (total: Real, { measure, exponent }) => multiply(total, raise(measure?.magnitude ?? ONE, exponent)),
      ONE,
    );
    const texts = members.map(({ text = '' }) => text.replace(/ of .*/, '')).reverse();
    if (cycle.length === 1)
      return `${texts[0]} has no dimension, so it bridges nothing. Give it units, as in 1.16 kg/L.`;
    return compare(product, ONE) === 0
      ? []
      : `${either(texts, 'and')} disagree, so two chains would give two answers. Leave out one, since it follows from the rest.`;
  });
}

/** The products of properties, by their places, that have no dimension: each is two chains between the same two ends. */
function cyclesAmong(signatures: readonly Powers<string>[]): Powers<string>[] {
  const pivots: { signature: Powers<string>; places: Powers<string> }[] = [];
  return signatures.flatMap((start, place) => {
    let [signature, places] = [start, single<string>(`${place}`)];
    for (const pivot of pivots) {
      const [base = '', size = ONE] = pivot.signature[0] ?? [];
      const times = exponentOf(signature, base)?.over(size).negated();
      if (times)
        [signature, places] = [
          multiplyPowers(signature, pivot.signature, times),
          multiplyPowers(places, pivot.places, times),
        ];
    }
    if (signature.length > 0) pivots.push({ signature, places });
    return signature.length === 0 && places.length <= TWO_CHAINS && places.every(([, times]) => times.abs().isOne)
      ? [places]
      : [];
  });
}
