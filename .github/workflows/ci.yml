name: CI

on: [push, pull_request]

permissions:
  contents: read

jobs:
  # Every check, with the real emulators, as Debian packages them.
  linux:
    runs-on: ubuntu-latest
    container:
      image: node:20-bookworm
      options: --init
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory '*'
      - run: .ci/run

  # What needs nothing but Node and the runner's own browser, in each system's own shell.
  portable:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: windows-latest, node: 22 }
          - { os: macos-latest, node: 24 }
          - { os: ubuntu-latest, node: 26 }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      - run: npm run check
      - run: npx --no vitest run test/platforms.test.ts test/init.test.ts test/rje-files.test.ts test/decode-files.test.ts
      - run: node bin/greenbar.js run bundled:display --strict --target "s3270:node bin/greenbar.js terminal"
      - run: node bin/greenbar.js report reports/s3270 --out reports/printed --pdf
      - run: npm run test:install workflow
