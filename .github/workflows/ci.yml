# The same scripts as .ci/run, side by side.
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
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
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
        script: ['test:corpus', 'test:clients', 'test:openapi-docs', 'test:install']
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0 # The install tests use components from the released commit.
      - uses: actions/setup-node@v5
        with:
          node-version: lts/*
          cache: npm
      - if: matrix.script == 'test:clients'
        uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
      - if: matrix.script == 'test:clients'
        uses: actions/setup-go@v6
        with:
          go-version: stable
          cache: false
      - if: matrix.script == 'test:clients'
        uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - uses: actions/cache@v4
        with:
          path: .corpus
          key: corpus-${{ hashFiles('test/corpus/manifest.tsv') }}
      - run: npm ci
      - run: npm run corpus
      - run: npm run ${{ matrix.script }}
