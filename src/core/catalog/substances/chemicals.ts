import { AVAILABLE_CHLORINE, compound, gas, withoutMolarMass } from './row.js';

/** Its formula is one of its names, so that `KCl` has equivalents too. */
const reagent = (names: string, formula: string, valence: number) =>
  compound(`${names}|${formula}`, formula, { valence });

export const chemicals = [
  // In water.
  compound('nitrate|NO3', 'NO3-'),
  compound('nitrite', 'NO2-'),
  compound('ammonium|NH4', 'NH4+'),
  compound('sulfate|sulphate|SO4', 'SO4^2-'),
  compound('carbonate|CO3', 'CO3^2-'),
  compound('orthophosphate', 'PO4^3-'),
  compound('fluoride', 'F-'),
  compound('bromide', 'Br-'),
  compound('cyanide', 'CN-'),
  compound('silica', 'SiO2'),
  compound('dissolved oxygen', 'O2'),
  compound('free chlorine', 'Cl2', AVAILABLE_CHLORINE),
  compound('total nitrogen', 'N'),
  compound('nitrate nitrogen', 'N'),
  compound('ammonia nitrogen|ammonium nitrogen', 'N'),

  // In air.
  gas('ozone', 'O3'),
  gas('carbon monoxide', 'CO'),
  gas('nitric oxide|nitrogen monoxide', 'NO'),
  gas('nitrogen dioxide', 'NO2'),
  gas('NOx|nitrogen oxides', 'NO2', {
    assumed: 'NOx is weighed as NO2, as emission limits have it. Write NO for nitric oxide.',
  }),
  gas('sulfur dioxide|sulphur dioxide', 'SO2'),
  gas('hydrogen sulfide|hydrogen sulphide', 'H2S'),
  gas('ammonia', 'NH3'),
  gas('formaldehyde|CH2O', 'HCHO'),
  gas('benzene', 'C6H6'),
  gas('toluene', 'C7H8'),
  ...withoutMolarMass('PM2.5', 'PM10', 'VOC', 'PCB', 'CFC', 'HCFC', 'HFC', 'HFO', 'PFC', 'NPK', 'PVC'),

  // On the shelf.
  reagent('sodium chloride', 'NaCl', 1),
  reagent('potassium chloride', 'KCl', 1),
  reagent('sodium bicarbonate', 'NaHCO3', 1),
  reagent('sodium carbonate', 'Na2CO3', 2),
  { ...reagent('calcium carbonate', 'CaCO3', 2), standsForIons: true },
  reagent('sodium hydroxide|caustic soda', 'NaOH', 1),
  reagent('potassium hydroxide', 'KOH', 1),
  reagent('hydrochloric acid|hydrogen chloride', 'HCl', 1),
  reagent('nitric acid', 'HNO3', 1),
  reagent('sulfuric acid|sulphuric acid', 'H2SO4', 2),
  reagent('acetic acid', 'CH3COOH', 1),
  compound('phosphoric acid', 'H3PO4'),
  compound('hydrogen peroxide', 'H2O2'),
  compound('sucrose', 'C12H22O11'),
  compound('glycerol|glycerin|glycerine', 'C3H8O3'),
  compound('PFOS', 'C8HF17O3S'),
];
