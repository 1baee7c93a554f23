// The package's library. Each name here is part of its public interface; docs/reference/library.md describes them.

// Steps of your own
export {
  After,
  AfterAll,
  Before,
  BeforeAll,
  DataTable,
  defineParameterType,
  Given,
  Then,
  When,
} from '@cucumber/cucumber';
export { InputError } from './base/input-error.js';
export { expectText, Mismatch } from './harness/runner/mismatch.js';
export type { World } from './harness/runner/world.js';

// Testing an application
export { connect, type ConnectOptions } from './client/connect.js';
export type { Locator, TypingOptions, WaitOptions } from './client/locator.js';
export type { Place } from './client/places.js';
export { TerminalError } from './client/screen-error.js';
export type { Key, SnapshotOptions, Terminal } from './client/terminal.js';
export type { Transaction } from './client/transcript.js';
export type { FileOptions } from './client/transfer/move-file.js';
export type { TransferOptions } from './client/transfer/options.js';
export type { TransferResult } from './devices/3270/transfer/transfer.js';
export type { View } from './client/view.js';

// The target interface
export { PeerError } from './base/peer-error.js';
export type * from './targets/families/4361.js';
export type * from './targets/families/channel.js';
export type * from './targets/families/display.js';
export type * from './targets/families/graphics.js';
export type * from './targets/families/printer.js';
export type * from './targets/families/rje.js';
export type * from './targets/families/station.js';
export type * from './targets/families/telnet.js';
export type * from './targets/families/transfer.js';
export { createTarget } from './targets/create.js';
export { StartError, Unsupported } from './targets/target.js';
export type { Device, Parts, Setup, Target, TargetOptions } from './targets/target.js';

// Devices
export { DisplayPrinterAdapter as Adapter } from './devices/4361/display-printer-adapter.js';
export { Channel } from './devices/shared/channel/channel.js';
export { ChannelControl } from './devices/3250/channel-control.js';
export { DisplayControl } from './devices/3250/display-control.js';
export { Printer } from './devices/3270/printer/printer.js';
export { RjeStation } from './devices/rje/station/station.js';
export { DisplayStation as Station } from './devices/3270/station/display-station.js';
export { Tn3270Terminal } from './net/tn3270/terminal.js';
export { codePage, type CodePage, type CodePageName } from './devices/shared/code-page.js';
export { MODEL, type Model, type ModelName } from './devices/3270/datastream/models.js';
export { Display, TODAYS_TERMINAL, type DisplayOptions } from './devices/3270/display/display.js';
export type { KeyName } from './devices/3270/display/keyboard.js';
export type { Position, ScreenImage, Size } from './devices/3270/screen-image.js';

// Byte notation
export { BscDialect } from './devices/rje/notation/dialect.js';
export { Dialect3250 } from './devices/3250/notation/dialect.js';
export { Dialect3270 } from './devices/3270/notation/dialect.js';
export { fromHex, toHex } from './devices/shared/hex.js';
export type { Dialect } from './devices/shared/notation/dialect.js';
export { NotationError, parseBytes, type Vocabulary } from './devices/shared/notation/notation.js';

// Panels
export * from './panels/index.js';
export { startSampleHost, type SampleHost } from './apps/sample-host/server.js';

// Results
export type { ExchangeEntry } from './client/exchange.js';
export type * from './harness/results/results.js';
export type { Attachment, Frame, TimedTransaction } from './targets/footage.js';
export type { Evidence, TargetRecord } from './targets/target.js';
