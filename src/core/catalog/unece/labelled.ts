/** Codes for a unit of something in particular. A net kilogram converts to a plain pound, and to no gross kilogram. */
export const labelled = {
  mass: `
    58 kg {net} | HKM 100 kg {net} | E4 kg {gross} | 24 lb {theoretical} | KDW kg {drained} | GDW g {dry} | DB lb {dry}
    MND kg {dry} | HDW 100 kg {dry} | MD t {air-dry} | KSD kg {90% dry} | WB lb {wet} | W2 kg {wet}
    GIC g {with container} | KIC kg {with container} | TIC t {with container} | GIP g {with inner packaging}
    KIP kg {with inner packaging} | TIP t {with inner packaging} | CCT t {carrying capacity} | CTG g {content}
    KNS kg {content} | CTN t {content} | ODM mg {ozone depletion} | ODG g {ozone depletion} | ODK kg {ozone depletion}
    ODE kg {ozone depletion} | B3 lb {batting} | LP lb {liquid} | D23 g {protein} | GFI g {fissile isotope}
    KCC kg {choline chloride} | KMA kg {methylamine} | LUB t {lubricating oil} | TMS kg {meat less offal}
    KHY kg {H2O2} | KNI kg {N} | KPH kg {KOH} | KPO kg {K2O} | KPP kg {P2O5} | KSH kg {NaOH} | KUR kg {U}
    KWO kg {WO3}`,
  volume: `
    WW mL {H2O} | LPA L {pure alcohol} | HPA hL {pure alcohol} | STL L {at 15 °C} | DMO kL {at 15 °C}
    GRT register_ton {gross} | NTT register_ton {net}`,
  dimensionless: `
    KO mg {KOH}/g | TAN mg {KOH}/g | 60 pct_mass | ASM % {alcohol by mass} | VP pct_volume
    ASU % {alcohol by volume} | KLK % {dry lactic material} | LAC % {excess lactose}`,
  time: 'AH min {additional} | LH h {labour} | OT h {overtime} | RH h {running}',
  voltage: '2G V {alternating} | 2H V {direct}',
  length: 'FBM m {of fibre}',
};
