name: Docs
on:
  push: { branches: [main] }
concurrency: pages
permissions: { contents: read, pages: write, id-token: write }
jobs:
  site:
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20 }
      - run: npm run docs
      - uses: actions/upload-pages-artifact@v3
        with: { path: apps/docs/dist }
      - id: deploy
        uses: actions/deploy-pages@v4
