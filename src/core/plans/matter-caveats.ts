import { assumed, type Caveat } from '../base/warnings.js';
import { exponentOf } from '../numbers/powers.js';
import { describeDimension } from '../units/dimension.js';
import { type Substance, substancesIn } from '../units/substance.js';
import type { Unit } from '../units/unit.js';

/** Warnings where two units have one dimension, and the factor between them still depends on what is measured. */

const BASES = ['mass', 'volume', 'amount'];

/** What a share is a share of: mass for mg/kg and wt%, and nothing in particular for ppm. */
export function basisOf({ factors, dimension }: Unit): string | undefined {
  if (dimension.length > 0) return undefined;
  const parts = factors.flatMap((factor) => factor[0].expansion?.factors ?? [factor]);
  const measured = parts.map(([{ measure }, { isInteger, n }]) => {
    const isCubed = isInteger && (n === 3n || n === -3n);
    const name = describeDimension(measure.dimension);
    return isCubed && name === 'length' ? 'volume' : name;
  });
  const [basis, ...others] = measured.filter((name) => name !== 'dimensionless');
  return basis && BASES.includes(basis) && others.every((name) => name === basis) ? basis : undefined;
}

const countsParticles = ({ measure }: Unit) => !!exponentOf(measure.kinds, 'osmoles');

export function matterCaveats(from: Unit, to: Unit, given: Substance | undefined): Caveat[] {
  const [substance = given] = [...substancesIn(from), ...substancesIn(to)];
  if (substance && countsParticles(from) !== countsParticles(to)) {
    return [assumed(`A mole of ${substance.name} is taken as one osmole. If it parts into ions, each of them counts.`)];
  }
  const isHydrometer = ({ scale, dimension }: Unit) =>
    scale.type === 'curve' && describeDimension(dimension) === 'density';
  if (substance?.formula && isHydrometer(from) !== isHydrometer(to)) {
    return [
      assumed(`The scale gives the density of the whole liquid, not the concentration of ${substance.name} in it.`),
    ];
  }
  const isOfGas = substance?.isGas && from.dimension.length + to.dimension.length === 0;
  const [first, second] = [from, to].map((unit) => {
    const basis = basisOf(unit);
    // The ppm of a gas are by volume, which for it is also by amount.
    return isOfGas && basis !== 'mass' ? 'volume' : basis;
  });
  if (!first || !second || first === second) return [];
  return [
    assumed(`A share by ${first} is taken as one by ${second}. They differ, by a factor that depends on the mixture.`),
  ];
}
