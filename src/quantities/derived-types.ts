import type { Per, Times } from './dimension.js';
import type { Quantity } from './quantity.js';
import type { Unit } from './unit.js';

type DimensionOf<Q> = Q extends Quantity<infer D> ? D : never;

/** `type Compute = QuantityOf<typeof credit>` */
export type QuantityOf<U> = U extends Unit<infer D> ? Quantity<D> : never;

/** `function show(speed: Speed, unit: UnitOf<Speed>)` */
export type UnitOf<Q> = Unit<DimensionOf<Q>>;

/** `type Freight = Product<Mass, Length>` */
export type Product<A, B> = Quantity<Times<DimensionOf<A>, DimensionOf<B>>>;

/** `type Throughput = Quotient<Compute, Time>` */
export type Quotient<A, B> = Quantity<Per<DimensionOf<A>, DimensionOf<B>>>;
