/** Why a station cannot do what was asked of it, in words for its operator. */
export class Failure extends Error {}
