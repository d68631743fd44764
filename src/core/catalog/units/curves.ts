import { from, unit } from '../declaration.js';
import { API_MPMS, ASTM_B258, BAUME_US, NBS_440, NGSP, TEOS_10, WMO_1100 } from '../sources.js';

const GAUGES = { shape: 'geometric', origin: '36', steps: '-39', range: ['-5', '56'], hasAughts: true } as const;
const WATER_AT_60_F = '999.016 kg/m^3';
const HEAVY_BAUME = { shape: 'hydrometer', modulus: '-145', offset: '-145', range: ['0', '80'] } as const;

/** Per cent of sucrose by mass, and the density at 20 °C: 1.2 + 997 times the source's specific gravity in air. */
const SUCROSE_DENSITIES = `
  0 998.20, 2 1005.98, 4 1013.84, 6 1021.82, 8 1029.90, 10 1038.11, 12 1046.42, 14 1054.86, 16 1063.42,
  18 1072.11, 20 1080.92, 22 1089.86, 24 1098.94, 26 1108.14, 28 1117.47, 30 1126.94, 32 1136.55, 34 1146.30,
  36 1156.19, 38 1166.22, 40 1176.40, 42 1186.73, 44 1197.21, 46 1207.83, 48 1218.60, 50 1229.52, 52 1240.60,
  54 1251.83, 56 1263.20, 58 1274.73, 60 1286.42, 62 1298.23, 64 1310.23, 66 1322.38, 68 1334.67, 70 1347.12,
  72 1359.72, 74 1372.48, 76 1385.38, 78 1398.46, 80 1411.67, 82 1425.02, 84 1438.53, 86 1452.18, 88 1465.98,
  90 1479.92, 92 1494.01, 94 1508.24, 95 1515.40
`;

export const curves = [
  ...from(ASTM_B258, [
    unit('awg', 'American wire gauge', '0.005 in', {
      plural: 'American wire gauge',
      curve: { ...GAUGES, ratio: '92' },
    }),
    unit('awg_area', 'American wire gauge by area', '25 cmil', {
      plural: 'American wire gauge by area',
      curve: { ...GAUGES, ratio: '8464' },
    }),
  ]),
  ...from(API_MPMS, [
    unit('°API', 'degree API', WATER_AT_60_F, {
      symbols: ['degAPI', 'deg API', 'API'],
      names: ['API gravity'],
      curve: { shape: 'hydrometer', modulus: '141.5', offset: '131.5', range: ['-10', '150'] },
      measured: true,
    }),
  ]),
  ...from(
    BAUME_US,
    [
      unit('°Bé', 'degree Baumé', WATER_AT_60_F, {
        symbols: ['°Be', 'Bé', 'degBe'],
        names: ['Baumé'],
        curve: HEAVY_BAUME,
        assumed:
          '°Bé is read as the US scale for liquids denser than water (°Bé_heavy); write °Bé_light for lighter ones.',
      }),
      unit('°Bé_heavy', 'degree Baumé (heavy)', WATER_AT_60_F, { symbols: ['degBe_heavy'], curve: HEAVY_BAUME }),
      unit('°Bé_light', 'degree Baumé (light)', WATER_AT_60_F, {
        symbols: ['degBe_light'],
        curve: { shape: 'hydrometer', modulus: '140', offset: '130', range: ['10', '100'] },
      }),
    ],
    { measured: true },
  ),
  ...from(NBS_440, [
    unit('°Bx', 'degree Brix', 'kg/m^3', {
      symbols: ['degBx', '°Brix', '% Brix'],
      names: ['Brix'],
      curve: { shape: 'table', points: SUCROSE_DENSITIES.trim().split(/,\s+/), range: ['0', '95'] },
      measured: true,
    }),
  ]),
  ...from(WMO_1100, [
    unit('Bft', 'Beaufort', '0.836 m/s', {
      symbols: ['bft'],
      plural: 'Beaufort',
      curve: { shape: 'power', exponent: '3/2', range: ['0', '17'] },
      measured: true,
    }),
  ]),
  ...from(NGSP, [
    // NGSP = 0.09148 IFCC + 2.152, which is a straight line between these two points.
    unit('%NGSP', 'NGSP percent', 'mmol/mol', {
      symbols: ['%DCCT'],
      plural: 'NGSP percent',
      curve: { shape: 'table', points: ['2.152 0', '25.022 250'], range: ['2.152', '25.022'] },
      measured: true,
    }),
  ]),
  ...from(TEOS_10, [
    unit('psu', 'practical salinity unit', '(35.16504/35) ‰', {
      symbols: ['PSU'],
      measured: true,
      assumed:
        'psu is a scale of conductivity. It is read as standard seawater, in which 35 psu is 35.16504 g/kg of salt.',
    }),
  ]),
];
