#!/usr/bin/env bash
# Installs Greenbar as a user would, from a tarball and from a git URL (so, as last committed), and uses it.
# The tarball is packed from the last build.
set -euo pipefail
repository=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

install_in() {
  echo "Installing $2"
  mkdir "$scratch/$1" && cd "$scratch/$1"
  npm install --prefer-offline --no-audit --no-fund --loglevel=error "$2"
  npx greenbar run
  test -s reports/builtin/index.html
}

cd "$repository"
install_in tarball "$scratch/$(npm pack --silent --ignore-scripts --pack-destination "$scratch")"

npx greenbar init
npx greenbar check
npx greenbar run

# The library and its types, and spec-data.
cat > uses.mts <<'TS'
import assert from 'node:assert';
import { createRequire } from 'node:module';
import { codePage, Dialect3270, Display, MODEL, parseBytes, type Target } from 'greenbar';

export type Mine = Target;
const display = new Display({ model: '3278-2' });
display.execute(parseBytes("EW WCC() 'HI'", new Dialect3270(MODEL['3278-2'], codePage()).sent));
assert.equal(display.image().rows[0].trimEnd(), 'HI');
assert.ok(createRequire(import.meta.url)('greenbar/spec-data/schemas/3270/aids.schema.json').title);
TS
"$repository/node_modules/.bin/tsc" --strict --skipLibCheck --module nodenext --target es2023 \
  --typeRoots "$repository/node_modules/@types" --types node uses.mts steps/custom.ts --outDir out
node out/uses.mjs

install_in git "git+file://$repository"
