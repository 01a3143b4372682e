name: Release

# While main has changesets, this keeps a pull request that applies them. Once that is merged, it publishes each package
# whose version is not on npm yet. CONTRIBUTING.md says what must be set up for it.
on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: write
  pull-requests: write
  # For npm's trusted publishing and provenance.
  id-token: write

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
          publish: node tools/commands/publish.js
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          # Only for a package's first version.
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
