import { ATTRIBUTE_RULES } from './attributes.js';
import { INBOUND_RULES } from './inbound.js';
import { KEYBOARD_RULES } from './keyboard.js';
import { ORDER_RULES } from './orders.js';

export const RULES = [...KEYBOARD_RULES, ...ORDER_RULES, ...ATTRIBUTE_RULES, ...INBOUND_RULES];
