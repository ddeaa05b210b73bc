name: Tests

on:
  pull_request:
  workflow_call:
    inputs:
      onlyTried:
        description: Run only the tests on Linux, and leave out the jobs that have not yet been seen to pass
        type: boolean
        default: false
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: ${{ fromJSON(inputs.onlyTried && '["ubuntu-24.04"]' || '["ubuntu-24.04", "windows-latest", "macos-latest"]') }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ startsWith(matrix.os, 'ubuntu') && 20 || startsWith(matrix.os, 'windows') && 22 || 24 }}
          cache: npm
      - run: npm test

  browsers:
    if: ${{ !inputs.onlyTried }}
    # Pinned, since later images give the WebKit driver's package another name.
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      # The runner comes with Firefox, geckodriver and xvfb.
      - run: sudo apt-get update && sudo apt-get install -y webkit2gtk-driver
      - run: npm run browsers
