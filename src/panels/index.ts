export type { Position, Size } from '../devices/3270/screen-image.js';
export type { Attributes, ExtendedAttributes } from './attributes.js';
export { decodeText, PanelError, type Format } from './format.js';
export { decodeInbound, decodeReadBuffer, hardCopy, type AidName, type Inbound, type InboundField } from './inbound.js';
export type { Field } from './layout.js';
export { mapByTable, mapToImage, type Fitting, type Mapping } from './mapping.js';
export { eraseAllUnprotected, Outbound, type Wcc, type WriteCommand } from './outbound.js';
export { Pager, type PagingKeys, type Turn } from './pager.js';
export { Panel, type Answer, type Content } from './panel.js';
