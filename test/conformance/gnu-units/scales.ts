/** A reading of 20 on each scale that has an offset or a logarithm, as GNU units writes it. */
export const READINGS_OF_20 = {
  '°C': 'tempC(20)',
  '°F': 'tempF(20)',
  '°Ré': 'tempreaumur(20)',
  psig: 'psig(20)',
  barg: 'gaugepressure(20 bar)',
  mbarg: 'gaugepressure(20 mbar)',
  Pag: 'gaugepressure(20 Pa)',
  kPag: 'gaugepressure(20 kPa)',
  MPag: 'gaugepressure(20 MPa)',
  atg: 'gaugepressure(20 at)',
  dBm: 'dBm(20)',
  dBW: 'dBW(20)',
  dBk: 'dBk(20)',
  dBf: 'dBf(20)',
  dBV: 'dBV(20)',
  dBmV: 'dBmV(20)',
  dBμV: 'dBuV(20)',
  dBμA: 'dBuA(20)',
  dBu: 'dBu(20)',
  dBSPL: 'dBSPL(20)',
  dBSWL: 'dBSWL(20)',
  dBSIL: 'dBSIL(20)',
  dBJ: 'dBJ(20)',
  dBHz: 'dB(20) Hz',
  dBK: 'dB(20) K',
  dBsm: 'dB(20) m^2',
  dBZ: 'dB(20) mm^6/m^3',
  pH: 'pH(20)',
};

/** GNU units has gains only as functions to a ratio, so these give the decibels in one of each. */
export const GAINS_IN_DECIBELS = {
  dB: '~decibel(decibel(1))',
  bel: '~decibel(bel(1))',
  Np: '~decibel(neper(1)^2)',
};
