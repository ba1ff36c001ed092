# Keeps a pull request of pending versions open, and publishes when that is merged. It needs the secret NPM_TOKEN.
name: Release
on:
  workflow_run: { workflows: [CI], types: [completed], branches: [main] }
concurrency: release
permissions: { contents: write, pull-requests: write }
jobs:
  release:
    if: github.event.workflow_run.conclusion == 'success' && github.event.workflow_run.event == 'push'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with: { fetch-depth: 0 }
      - uses: actions/setup-node@v4
        with: { node-version: 20 }
      - run: npm run setup
      - uses: changesets/action@v1
        with: { publish: npm run release }
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
