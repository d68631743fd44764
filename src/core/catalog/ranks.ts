import type { Prefix } from './prefixes.js';

/** How likely a unit is to be meant. The ranks are model-labelled. */
export const EVERYDAY = 0;
export const SPECIALIST = 1;
export const OBSCURE = 2;

export type Rank = typeof EVERYDAY | typeof SPECIALIST | typeof OBSCURE;

const symbols = (text: string) => new Set(text.trim().split(/\s+/));

/** Units that people meet outside any one trade. */
const EVERYDAY_UNITS = symbols(`
  m in ft yd mi nmi  g t lb oz st ton ton_US ton_imp ct  s min h d wk mo yr  °C °F K
  L cc gal qt pt floz cup tbsp tsp gal_US qt_US pt_US floz_US cup_US tbsp_US tsp_US bbl
  gal_imp pt_imp floz_imp cup_metric tbsp_metric tsp_metric  ha ac sqm sqft sqkm sqmi cuft
  mph kph kn mpg mpg_US mpg_imp rpm bpm  J cal kcal Cal Wh Btu  W hp  N Nm ft_lbf lbf
  Pa bar atm psi mmHg inHg  A V Ω Ah Hz  deg rad  bit B bps KB  % ppm doz piece one  mol dB lm lx px
`);

/** Units that are history, or a curiosity. All that is in neither list is a specialist's. */
const OBSCURE_UNITS = symbols(`
  hand li lea mi_scand cable cable_US cable_int cable_UK nleague nmi_UK shackle data_mi smoot fermi
  s_ap dr_ap oz_ap lb_ap qr qr_US ct_point AT AT_imp γ_mass slinch hyl lb_metric pearl_gr
  gi gi_US gi_imp pk pk_US pk_imp minim minim_US minim_imp hhd bu_heaped bbl_cranberry stere
  cord_ft hoppus_ft displacement_ton water_ton pony fifth rehoboam methuselah salmanazar balthazar nebuchadnezzar
  section twp are circ_in centiare rood lustrum shake score quire great_gross pcm
  bbl_UK_oil dr_US lbf_ft_s milliard quadrant sextant octant compass_point hourangle brad sph  crumb trit deciban Sh nat Hart
  pc siriometer sfu LD sol foe frigorie thermie CHU poncelet pond sn pz kp at atg grf
  Ba kayser abA Bi abC abV abΩ abS abF abH abWb abT gamma At rhe reyn lusec Gi unit_pole
  langmuir barrer amg Ry Rd eman skot bril nox talbot asb sb ph lambert eotvos kn_UK Ly
  hank skein spyndle bolt agate cicero didot twip Q_mm vara_TX ch_eng li_eng
  barleycorn line palm nail span cubit pace ell rope flscr_imp pottle kenning strike coomb qr_dry chaldron
  pin firkin kilderkin butt_imp hhd_US hhd_imp rundlet tierce puncheon pipe tun clove tod woolsack
  lb_tower oz_tower shaftment mi_IE ac_IE virgate hide
  shaku rin bu_length sun_JP ken jo cho_length ri shaku_cloth se_JP tan_JP cho sho sai shaku_volume go_JP to_JP koku
  kan fun kin chi cun zhang dan wa ngan seer maund
  ligne pouce pied toise arpent livre arshin vershok sazhen verst desyatina funt zolotnik pood zentner
`);

/**
 * For the units that take a whole group of prefixes: the everyday ones, and those that specialists use. The rest are
 * obscure. A unit that is not here and lists its prefixes one by one has them because specialists use them.
 */
const PREFIXES_IN_USE: Readonly<Record<string, readonly [everyday: string, specialist: string]>> = {
  m: ['n μ m c k', 'f p d h da'],
  ha: ['', 'k M'],
  g: ['μ m k', 'f p n c d da h M G T P'],
  s: ['m', 'a f p n μ k'],
  L: ['m c d', 'f p n μ h k M G'],
  t: ['', 'k M G'],
  A: ['m', 'f p n μ k M'],
  V: ['m k', 'p n μ M G'],
  Ω: ['k', 'n μ m M G T'],
  W: ['m k M G', 'f p n μ T P'],
  Wh: ['k M G', 'μ m T P'],
  Ah: ['m', 'μ k'],
  J: ['k M', 'a f p n μ m G T P E Z'],
  Hz: ['k M G', 'n μ m T P'],
  N: ['k', 'p n μ m c da M G'],
  Nm: ['', 'm c da k M'],
  Pa: ['h k M', 'n μ m da G T'],
  bar: ['m', 'μ d k M'],
  K: ['', 'n μ m M'],
  mol: ['m', 'a f p n μ c k M G T'],
  M: ['', 'a f p n μ m'],
  C: ['', 'f p n μ m k'],
  F: ['', 'a f p n μ m'],
  H: ['', 'p n μ m'],
  S: ['', 'p n μ m d M'],
  T: ['', 'f p n μ m'],
  G: ['', 'μ m k'],
  Wb: ['', 'n μ m'],
  cd: ['', 'm k'],
  lm: ['', 'k'],
  lx: ['', 'm k'],
  rad: ['', 'n μ m'],
  sr: ['', 'μ m'],
  Bq: ['', 'μ m k M G T P'],
  Ci: ['', 'p n μ m k M'],
  Gy: ['', 'n μ m c k M'],
  Sv: ['', 'n μ m'],
  kat: ['', 'p n μ m'],
  eV: ['', 'n μ m k M G T P E'],
  Da: ['', 'm k M'],
  VA: ['', 'm k M G'],
  var: ['', 'k M G'],
  VAh: ['', 'k M G'],
  varh: ['', 'k M G'],
  barn: ['', 'a f p n μ m'],
  B: ['k M G T', 'P E Z Y Ki Mi Gi Ti Pi Ei'],
  bit: ['', 'k M G T P Ki Mi Gi Ti'],
  bps: ['k M G', 'T'],
  Bps: ['', 'k M G T'],
  octet: ['', 'k M G T'],
  Bd: ['', 'k M G'],
  IU: ['', 'μ m k M'],
};

export const RANKED_SYMBOLS = [...EVERYDAY_UNITS, ...OBSCURE_UNITS, ...Object.keys(PREFIXES_IN_USE)];

export function rankOf(symbol: string, prefix?: Prefix): Rank {
  if (!prefix) return EVERYDAY_UNITS.has(symbol) ? EVERYDAY : OBSCURE_UNITS.has(symbol) ? OBSCURE : SPECIALIST;
  if (!Object.hasOwn(PREFIXES_IN_USE, symbol)) return SPECIALIST;
  const place = PREFIXES_IN_USE[symbol]?.findIndex((list) => ` ${list} `.includes(` ${prefix.symbol} `));
  return place === 0 ? EVERYDAY : place === 1 ? SPECIALIST : OBSCURE;
}

/**
 * Spellings of rare units that are also ordinary words or abbreviations, in the singular. Each is assumed even where
 * it fits. So is any obscure symbol in capitals, which needs no listing.
 */
export const ORDINARY_WORDS = symbols(`
  pc pk clove hand link league cable shackle scruple gill peck pony fifth section are shake score
  ban dit crumb sol foe pond at At gamma bolt hank skein agate line palm nail span pace ell rope strike pin pipe tun
  tod hide ken kin fun dan chi wa jo ri cho sho sai kan seer pied livre sphere spat quadrant sextant
  octant ponies quire kenning go brad Hart rin pole perch perches ping
  am Rs Rm Pm Em Es ag aA Eg Et Rt Tm Tt Ts Gm Pl Pt Qt Tl El Elm Grad Rib Rd Sh Ba Bi
  qm rm rs cs ds hs al ql rl cb kT lea li qr nt nox sb sn pz
`);
