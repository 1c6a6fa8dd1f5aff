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
    # Debian for its Chromium package, and the oldest Node that a fresh clone must cope with.
    container:
      image: node:20-bookworm
      options: --init
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory '*'
      - run: npm install --global npm@11
      - run: bash .ci/run
      - uses: actions/upload-artifact@v4
        with:
          name: pregenerated
          path: pregenerated/
          if-no-files-found: error
