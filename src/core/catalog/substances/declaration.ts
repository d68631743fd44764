import type { GwpReport } from '../../base/options.js';

export interface SubstanceDeclaration {
  readonly name: string;
  /** They match in any case, and so do their plurals. */
  readonly aliases?: readonly string[];
  /** Gives the molar mass, and with a charge the equivalents. */
  readonly formula?: string;
  /** The equivalents in a mole of a salt or an acid, whose formula has no charge. */
  readonly valence?: number;
  /** The name has two molar masses in common use, so a result that rests on this one warns with this text. */
  readonly assumed?: string;
  /** Other ions are given as so much of it as has their equivalents. */
  readonly standsForIons?: boolean;
  /** A compound that is given as this substance, by counting atoms, warns with this text. */
  readonly assumedOfCompounds?: string;
  /**
   * Quantities that bridge dimensions, such as `0.53 g/mL`. A label in one is a measure of the substance's own, as in
   * `113 g/{stick}`, and a plain `50 g` is what one piece weighs.
   */
  readonly properties?: readonly string[];
  /** Its properties vary from one sample to the next, so a result that rests on them is assumed. */
  readonly isTypical?: boolean;
  /** It is also measured in mixtures, where its own density does not relate ppm to mg/L. */
  readonly isSolute?: boolean;
  /** It has the molar volume of an ideal gas, and its ppm are by volume. */
  readonly isGas?: boolean;
  /** Its global warming potential over 100 years, in each report that has one. */
  readonly gwp?: Readonly<Partial<Record<GwpReport, string>>>;
  readonly source: string;
}
