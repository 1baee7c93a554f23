import type fc from 'fast-check';
import { bsc } from './parsers/bsc.js';
import { bufferProgram } from './parsers/buffer-program.js';
import { capture, reassembly } from './parsers/capture.js';
import { dump, dumpReadsBack } from './parsers/dump.js';
import { inbound } from './parsers/inbound.js';
import { notation } from './parsers/notation.js';
import { outbound } from './parsers/outbound.js';
import { rjeFiles } from './parsers/rje-files.js';
import { structuredFields } from './parsers/structured-fields.js';
import { telnet } from './parsers/telnet.js';
import { tn3270e } from './parsers/tn3270e.js';
import { trace } from './parsers/trace.js';

export const SEED = 3270;

/** One to a parser. The tests run the first few hundred cases of each, and scripts/fuzz.ts as many as it is told. */
export const PROPERTIES = {
  telnet,
  tn3270e,
  outbound,
  inbound,
  'structured-fields': structuredFields,
  'buffer-program': bufferProgram,
  bsc,
  notation,
  trace,
  capture,
  reassembly,
  dump,
  'dump-reads-back': dumpReadsBack,
  'rje-files': rjeFiles,
} as Record<string, fc.IProperty<unknown>>;
