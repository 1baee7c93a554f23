const HIGHEST_PORT = 65_535;

/** A TCP port in decimal. Undefined if `text` is not one. */
export function portIn(text = ''): number | undefined {
  return /^\d+$/.test(text) && Number(text) <= HIGHEST_PORT ? Number(text) : undefined;
}

/** Reads HOST:PORT, where an IPv6 host is in brackets. Undefined if `text` is not that. */
export function hostAndPortIn(text: string): { host: string; port: number } | undefined {
  const [, bracketed, host = bracketed, digits] = /^(?:\[([^\]]+)\]|([^:[\]\s]+)):(\d+)$/.exec(text) ?? [];
  const port = portIn(digits);
  return port === undefined ? undefined : { host, port };
}
