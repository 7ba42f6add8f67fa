name: CI

on:
  push:
    branches: [main]
  pull_request:
  schedule:
    - cron: '17 5 * * 1'
  workflow_dispatch:

permissions:
  contents: read

jobs:
  check:
    if: github.event_name == 'push' || github.event_name == 'pull_request'
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        step: [static, test, compat]
    steps:
      - uses: actions/checkout@v4
      # With these four set, .ci/run needs no micromamba.
      - uses: oven-sh/setup-bun@v2
      - run: echo "BUN=$(command -v bun)" >> "$GITHUB_ENV"
      - uses: actions/setup-node@v4
        with:
          node-version: latest
      - run: echo "NODE_LATEST=$(command -v node)" >> "$GITHUB_ENV"
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          check-latest: true
      - run: echo "NODE_24=$(command -v node)" >> "$GITHUB_ENV"
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          check-latest: true
      - run: echo "NODE_22=$(command -v node)" >> "$GITHUB_ENV"
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - run: .ci/run ${{ matrix.step }}

  # Once a week, or by hand: the newest Nuxt and Vue that the registry has, and the older ones that have a mend of their own.
  weekly:
    if: github.event_name == 'schedule' || github.event_name == 'workflow_dispatch'
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        run: [latest, nuxt-4.2, nuxt-4.4, nuxt-4.4-vue-3.6]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          check-latest: true
      - run: echo "NODE_22=$(command -v node)" >> "$GITHUB_ENV"
      - uses: actions/setup-node@v4
        with:
          node-version: latest
          cache: npm
      - run: npm ci --no-audit --no-fund
      - run: NODE_LATEST=$(command -v node) npm run test:compat -- ${{ matrix.run }}
