// The resources of s3270 that are not settings here. One that would change what s3270 does is refused, unless it is
// given the value that describes this terminal.

/** Each with the one value that it may have. */
export const FIXED: Record<string, string | boolean> = {
  aplMode: false,
  bindLimit: true,
  bindUnlock: false,
  bsdTm: false,
  certFileType: 'pem',
  icrnl: true,
  idleCommandEnabled: false,
  inlcr: false,
  keyFileType: 'pem',
  lineMode: true,
  mono: false,
  noTelnetInputMode: 'line',
  nvtMode: false,
  once: false,
  onlcr: false,
  overlayPaste: true,
  preferIpv4: false,
  preferIpv6: false,
  qrBgColor: true,
  reconnect: false,
  retry: false,
  reverseInputMode: false,
  rightToLeftMode: false,
  screenTraceTarget: 'file',
  screenTraceType: 'text',
  secure: false,
  socket: false,
  tls992: false,
  typeahead: false,
  wrongTerminalName: false,
  ...Object.fromEntries(
    `alias caDir callback chainFile clientCert dbcsCgcsgid devName eof erase
    hostsFile httpd idleCommand intr keyPasswd kill lnext m3279 macros proxy quit rpq rprnt sbcsCgcsgid suppressActions
    tlsMaxProtocol tlsMinProtocol tlsSecurityLevel user werase`
      .split(/\s+/)
      .map((name) => [name, '']),
  ),
};

/** These concern a window, or something that needs one of the above. Any value will do. */
export const HARMLESS =
  `altCursor composeMap confDir crosshair crosshairColor cursorBlink idleTimeout marginedPaste menuBar
  modifiedSel newEnviron printTextCommand printTextFont printTextSize rectangleSelect scrollBar selectUrl traceMonitor
  underscore utf8 visibleControl`.split(/\s+/);
