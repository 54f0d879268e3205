# The same suites as .ci/run, side by side.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        node: ['20.19', 'lts/*']
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - run: npm ci
      - run: npm run lint
      - run: npm run typecheck
      - run: npm test

  suite:
    strategy:
      fail-fast: false
      matrix:
        project: [corpus, clients, openapi-docs, install, firefox]
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0 # The install tests use components from the released commit.
      - uses: actions/setup-node@v7
        with:
          node-version: lts/*
          cache: npm
      # What .ci/tools installs on Debian.
      - if: matrix.project == 'clients'
        run: sudo apt-get update && sudo apt-get install -y maven python3-venv curl jq shellcheck
      - if: matrix.project == 'clients'
        uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: 17
      - if: matrix.project == 'clients'
        uses: actions/setup-go@v7
        with:
          go-version: stable
          cache: false
      - if: matrix.project == 'clients'
        uses: actions/setup-dotnet@v6
        with:
          dotnet-version: 10.0.x
      - uses: actions/cache@v6
        with:
          path: .corpus
          key: corpus-${{ hashFiles('test/corpus/manifest.tsv') }}
      - run: npm ci
      - run: npm run corpus
      - run: npm run test:${{ matrix.project }}
        env:
          FIREFOX_PATH: /usr/bin/firefox # The runner has it, and Ubuntu has no firefox-esr.
