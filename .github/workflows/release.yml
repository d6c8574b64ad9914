name: Release

on: workflow_dispatch

concurrency: release

permissions:
  contents: write

jobs:
  release:
    if: github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    env:
      REGISTRY: ${{ vars.RELEASE_REGISTRY }}
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          registry-url: ${{ vars.RELEASE_REGISTRY }}
      - run: npm run setup
      - run: |
          git config user.name "$GITHUB_ACTOR"
          git config user.email "$GITHUB_ACTOR@users.noreply.github.com"
      - run: npm run release -- --registry "$REGISTRY"
        env:
          NODE_AUTH_TOKEN: ${{ secrets.NPM_TOKEN }}
      # Also after a failure, so that whatever did reach the registry keeps its commit and tag.
      - if: ${{ !cancelled() }}
        run: git push --follow-tags
