type Readings = Readonly<Record<string, readonly string[]>>;

/**
 * What a spelling means, by full name: its first reading, then those assumed when the first does not fit the
 * dimension. Every spelling that two units share must be here.
 */
export const READINGS: Readings = {
  C: ['coulomb', 'degree Celsius'],
  F: ['farad', 'degree Fahrenheit'],
  R: ['roentgen', 'degree Rankine'],
  "'": ['foot', 'arcminute'],
  '"': ['inch', 'arcsecond'],
  "''": ['inch', 'arcsecond'],
  '′': ['arcminute', 'foot'],
  '″': ['arcsecond', 'inch'],
  oz: ['ounce', 'fluid ounce'],
  ounce: ['ounce', 'fluid ounce'],
  dram: ['dram', 'fluid dram'],
  pt: ['pint', 'point'],
  pc: ['parsec', 'pica'],
  kt: ['kilotonne', 'knot'],
  kiloton: ['kilotonne', 'kiloton of TNT'],
  megaton: ['megatonne', 'megaton of TNT'],
  gigaton: ['gigatonne', 'gigaton of TNT'],
  carat: ['carat', 'karat'],
  quarter: ['quarter year', 'imperial quarter'],
  MT: ['megatesla', 'tonne'],
  a: ['year', 'are'],
  b: ['bit', 'barn'],
  mb: ['millibar', 'millibarn'],
  Gb: ['gigabit', 'gilbert'],
  mil: ['thou', 'NATO mil'],
  mils: ['thou', 'NATO mil'],
  rad: ['radian', 'rad (dose)'],
  mrad: ['milliradian', 'millirad (dose)'],
  krad: ['kiloradian', 'kilorad (dose)'],
  Mrad: ['megaradian', 'megarad (dose)'],
  centigrade: ['degree Celsius'],
  Gal: ['galileo', 'gallon'],
  Ha: ['hectare', 'hartree'],
  pH: ['pH', 'picohenry'],
  PS: ['metric horsepower', 'petasiemens'],
  RT: ['ton of refrigeration'],
  fL: ['femtolitre', 'footlambert'],
  fps: ['foot per second', 'frame per second'],
  cps: ['cycle per second', 'centipoise'],
  D: ['debye', 'darcy'],

  // Everyday spellings of one prefixed unit, or that must not take prefixes themselves.
  mcg: ['microgram'],
  mcL: ['microlitre'],
  gm: ['gram'],
  kilo: ['kilogram'],
  ltr: ['litre'],
  y: ['year'],
  yrs: ['year'],
  kilohm: ['kiloohm'],
  megohm: ['megaohm'],
  Kbps: ['kilobit per second'],
  MP: ['megapixel'],
  '°K': ['kelvin'],
  degK: ['kelvin'],
  'deg K': ['kelvin'],
  'degree kelvin': ['kelvin'],
};

/** These apply only inside a compound unit, where engineers write the mass for its weight: `ft lb`, `lb/in^2`. */
export const COMPOUND_READINGS: Readings = {
  lb: ['pound', 'pound-force'],
  lbs: ['pound', 'pound-force'],
  pound: ['pound', 'pound-force'],
  oz: ['ounce', 'ounce-force', 'fluid ounce'],
  ounce: ['ounce', 'ounce-force', 'fluid ounce'],
};
