name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
        with:
          # check:compatibility takes the baseline's packages from the history.
          fetch-depth: 0
      - uses: actions/setup-node@v7
        with:
          node-version: 20
      - run: bash .ci/run
