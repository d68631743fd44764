import { currency } from './row.js';

/** The rest of list one: funds, precious metals, units of account and reserved codes. */
export const ACCOUNTING = [
  currency('BOV', 'Bolivian mvdol', 2),
  currency('CHE', 'WIR euro', 2),
  currency('CHW', 'WIR franc', 2),
  currency('CLF', 'Chilean unidad de fomento', 4, { plural: 'Chilean unidades de fomento' }),
  currency('COU', 'Colombian unidad de valor real', 2, { plural: 'Colombian unidades de valor real' }),
  currency('MXV', 'Mexican unidad de inversión', 2, { plural: 'Mexican unidades de inversión' }),
  currency('USN', 'next-day US dollar', 2),
  currency('UYI', 'Uruguayan unidad indexada', 0, { plural: 'Uruguayan unidades indexadas' }),
  currency('UYW', 'Uruguayan unidad previsional', 4, { plural: 'Uruguayan unidades previsionales' }),
  currency('XAD', 'Arab accounting dinar', 2),
  currency('XAG', 'troy ounce of silver', null),
  currency('XAU', 'troy ounce of gold', null),
  currency('XBA', 'European composite unit', null),
  currency('XBB', 'European monetary unit', null),
  currency('XBC', 'European unit of account nine', null),
  currency('XBD', 'European unit of account seventeen', null),
  currency('XDR', 'special drawing right', null),
  currency('XPD', 'troy ounce of palladium', null),
  currency('XPT', 'troy ounce of platinum', null),
  currency('XSU', 'ALBA sucre', null),
  currency('XTS', 'testing currency', null),
  currency('XUA', 'ADB unit of account', null),
  currency('XXX', 'unspecified currency', null),
];
