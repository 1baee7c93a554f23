import { expect, it } from 'vitest';
import { MODEL } from '../../devices/3270/datastream/models.js';
import { fromHex } from '../../devices/shared/hex.js';
import { conversationOf } from './conversation.js';
import { explainEntry } from './explain-telnet.js';

function explained(...reads: string[]) {
  const entries = conversationOf(
    reads.map((hex) => ({ from: 'host', bytes: fromHex(hex) })),
    'test',
  );
  return entries.map((entry) => explainEntry(entry, MODEL['3278-2']));
}

it.each([
  ['FFFD27', 'DO NEW-ENVIRON'],
  ['FFFA27010003FFF0', 'NEW-ENVIRON SEND VAR USERVAR'],
  ['FFFA2700005553455201410201420344FFF0', "NEW-ENVIRON IS VAR 'USER' VALUE 'A\x01B' USERVAR 'D'"],
  ['FFFA2E01FFF0', 'START-TLS FOLLOWS'],
  ['FFFA2803070506FFF0', 'TN3270E FUNCTIONS REQUEST CONTENTION-RESOLUTION SNA-SENSE'],
  ['0900020001FFEF', 'BID (TN3270E header 0900020001), sequence number 1, always-response'],
  ['0003010002FFEF', 'header 0003010002), SEND-DATA and KEYBOARD-RESTORE, sequence number 2, error-response'],
  ['0044000000FFEF', 'SIGNAL and undefined request bits 40'],
  ['0600000000FFEF', 'ERR-COND-CLEARED'],
  ['FFF2', 'the Data Mark of a Synch'],
])('explains %s', (hex, words) => expect(explained('FFFA280304FFF0', hex)[1]).toContain(words));

it.each([
  ['0900020001', /^BID/],
  ['0003010002', /^3270-DATA .*SEND-DATA/],
  ['0700000000C1', /^SSCP-LU-DATA/],
  ['05C2000000C1', /^6 bytes/],
])('tells whether %s has a header, with no negotiation to go by', (hex, words) => {
  expect(explained(`${hex}FFEF`)[0]).toMatch(words);
});

it('stops at the handshake of a recording that was made outside TLS', () => {
  expect(explained('FFFA2E01FFF0', '160303FFFD18', 'FFFD19').slice(1)).toEqual([
    'the start of TLS; the rest is encrypted',
  ]);
});
