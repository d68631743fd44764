import { from, unit } from '../declaration.js';
import { IEC_INFORMATION, TRADE } from '../sources.js';

export const information = [
  ...from(
    IEC_INFORMATION,
    [
      unit('bit', 'bit', { base: 'information' }, { symbols: ['b', 'bits'], ucum: 'bit' }),
      unit('B', 'byte', '8 bit', { symbols: ['byte', 'bytes', 'Byte', 'Bytes'], ucum: 'By' }),
      unit('octet', 'octet', '8 bit', { ucum: 'By' }),
      unit('bps', 'bit per second', 'bit/s', { ucum: 'bit/s' }),
      unit('Bps', 'byte per second', 'B/s', { ucum: 'By/s' }),
      unit('Bd', 'baud', '1/s', { symbols: ['baud'], prefixes: ['multiples'], ucum: 'Bd' }),
    ],
    { prefixes: ['multiples', 'binary'] },
  ),
  ...from(IEC_INFORMATION, [
    unit('Sh', 'shannon', 'bit'),
    unit('nat', 'nat', '(1/ln(2)) bit', { names: ['natural unit of information'] }),
    unit('Hart', 'hartley', '(ln(10)/ln(2)) bit', { names: ['ban', 'dit'] }),
    unit('erlang', 'erlang', '1', { symbols: ['Erl'] }),
  ]),
  ...from(TRADE, [
    unit('KB', 'decimal kilobyte', '1000 B', { assumed: 'KB is read as 1000 B; write KiB for 1024 B, or kB.' }),
    unit('Kb', 'decimal kilobit', '1000 bit', {
      symbols: ['Kbit'],
      assumed: 'Kb is read as 1000 bit; write Kibit for 1024 bit, or kbit.',
    }),
    unit('nibble', 'nibble', '4 bit', { names: ['nybble'] }),
    unit('crumb', 'crumb', '2 bit'),
    unit('trit', 'trit', '(ln(3)/ln(2)) bit'),
    unit('deciban', 'deciban', '1/10 Hart'),
  ]),
];
