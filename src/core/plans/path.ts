import type { Bridge, Crossing, Equivalence } from '../equivalences/equivalence.js';
import { EtalonError } from '../errors.js';
import { compare } from '../numbers/real.js';
import { NO_POWERS, samePowers } from '../powers.js';
import { invertMeasure, type Measure, multiplyMeasures } from '../units/measure.js';

const MOST_BRIDGES = 3;

export interface Path {
  /** What one of the source unit has become. */
  readonly at: Measure;
  readonly inverts: boolean;
  readonly bridges: readonly Bridge[];
}

export function cross({ at, inverts, bridges }: Path, bridge: Bridge): Path {
  const next = multiplyMeasures(bridge.inverts ? invertMeasure(at) : at, bridge.by);
  return {
    at: bridge.keepsKinds ? next : { ...next, kinds: NO_POWERS },
    inverts: inverts !== (bridge.inverts ?? false),
    bridges: [...bridges, bridge],
  };
}

/** The shortest way to the target's dimension that takes each equivalence at most once. */
export function findPath(crossing: Crossing, equivalences: readonly Equivalence[]): Path | undefined {
  let ways = [{ path: { at: crossing.from.measure, inverts: false, bridges: [] } as Path, unused: equivalences }];
  for (let length = 1; length <= MOST_BRIDGES; length++) {
    ways = ways.flatMap(({ path, unused }) =>
      unused.flatMap((equivalence) =>
        equivalence(path.at, crossing).map((bridge) => ({
          path: cross(path, bridge),
          unused: unused.filter((other) => other !== equivalence),
        })),
      ),
    );
    const [first, ...others] = ways
      .map(({ path }) => path)
      .filter(({ at }) => samePowers(at.dimension, crossing.to.dimension));
    if (
      first &&
      others.some(({ at, inverts }) => inverts !== first.inverts || compare(at.magnitude, first.at.magnitude) !== 0)
    ) {
      const detail =
        'The equivalences lead to the target in two ways, with different results. Allow only the one you mean.';
      throw new EtalonError('AMBIGUOUS_INPUT', detail, { field: 'using' });
    }
    if (first) return first;
  }
  return undefined;
}
