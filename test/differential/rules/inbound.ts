// Enter-inhibit, retry and Reset Partition. Reset ends the wait for an acknowledgment on both terminals.
import type { Rule } from './rule.js';

export const INBOUND_RULES: Rule[] = [
  {
    name: 'a key before a query is acknowledged',
    entry: 'extended/inbound-states#the-operator-can-key',
    reset: 'before',
    stroke: (stroke, { enterInhibited }) => enterInhibited && stroke !== 'reset',
  },
  {
    name: 'Read Modified before a query is acknowledged',
    entry: 'extended/inbound-states#read-modified-draws-the-replies-each-time',
    reset: 'before',
    command: ({ name }, { enterInhibited }) => enterInhibited && name === 'read-modified',
  },
  {
    name: 'a structured field with no write, as the acknowledgment of a query',
    entry: 'extended/inbound-states#set-reply-mode-frees-the-keys',
    reset: 'before',
    command: (command, { enterInhibited }) => enterInhibited && command.name !== 'query' && !('form' in command),
  },
  {
    name: 'a read of the buffer by Read Partition',
    entry: 'extended/inbound-states#enter-does-not-reach-the-host-after-a-read',
    reset: 'after',
    command: (command) => command.name.startsWith('read') && 'form' in command && command.form === 'structured',
  },
  {
    name: 'Reset Partition outside field mode',
    entry: 'extended/later-structured-fields#reset-partition-returns-to-field-mode',
    command: ({ name }, { replyMode }) => name === 'reset-partition' && replyMode.name !== 'field',
  },
];
