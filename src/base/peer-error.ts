/** The other end crashed, hung, hung up or broke the protocol. When it is the target, its scenario fails. */
export class PeerError extends Error {
  override name = 'PeerError';
}
