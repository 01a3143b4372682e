name: Release

# While main has changesets, this keeps a pull request that applies them. Once that is merged, it publishes each package
# whose version is not on npm yet. It needs the secret NPM_TOKEN, and leave for workflows to open pull requests.
on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: write
  pull-requests: write

jobs:
  release:
    runs-on: ubuntu-24.04
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          package-manager-cache: false
      # Installs and builds, and tests the very files that are then published.
      - run: .ci/run
        env:
          CHROMIUM_PATH: /usr/bin/google-chrome
      - uses: changesets/action@v1
        with:
          title: Version the packages
          commit: Version the packages
          version: npm run changeset -- version
          publish: npm run changeset -- publish
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
