name: Release

on: workflow_dispatch

concurrency: release

permissions:
  contents: write # to push the version commit and the tags
  id-token: write # for npm's trusted publishing

jobs:
  release:
    if: github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    timeout-minutes: 45
    env:
      REGISTRY: ${{ vars.RELEASE_REGISTRY }}
    steps:
      # With no `ref`, this is the commit that npm's provenance names, in a rerun too.
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v7
        with:
          # Trusted publishing needs npm 11.5.1 or later, which comes with Node 24.
          node-version: 24
          registry-url: ${{ vars.RELEASE_REGISTRY }}
      - run: npm run setup
      - run: |
          git config user.name "$GITHUB_ACTOR"
          git config user.email "$GITHUB_ACTOR@users.noreply.github.com"
      - run: npm run release -- --registry "$REGISTRY"
        env:
          # Optional. npm uses it for a package that does not trust this workflow yet.
          NODE_AUTH_TOKEN: ${{ secrets.NPM_TOKEN }}
