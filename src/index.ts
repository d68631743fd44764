export { type ErrorCode, EtalonError } from './core/errors.js';
export type { ConvertRequest } from './core/operations/convert.js';
export type { EvaluateRequest } from './core/operations/evaluate.js';
export type { Options } from './core/options.js';
export type { Result } from './core/output/result.js';
export { ConfigurationError } from './core/registry/configuration.js';
export type { Warning } from './core/warnings.js';
export { convert, createConverter, evaluate } from './library/converter.js';
export type { Converter, ConverterConfig } from './library/types.js';
