name: Greenbar

on: [push, pull_request]

permissions:
  contents: read

jobs:
  conformance:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm ci
      # Build or install your emulator here, and name it as the target in greenbar.yaml.
      - run: npx --no greenbar check
      - run: npx --no greenbar run
      - if: always() && hashFiles('reports/greenbar/summary.md') != ''
        run: cat reports/greenbar/summary.md >> "$GITHUB_STEP_SUMMARY"
      - if: always()
        uses: actions/upload-artifact@v4
        with:
          name: greenbar-report
          path: reports/greenbar
