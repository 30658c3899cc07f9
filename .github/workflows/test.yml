name: Test and bundle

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
        os: [windows-latest, macos-latest, ubuntu-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: python packaging/launch.py --test
      - run: python packaging/launch.py --bundle
      # An artifact loses links and the executable bit, and a tar file keeps them.
      - run: tar -czf suikou-${{ matrix.os }}.tar.gz -C dist .
      - uses: actions/upload-artifact@v4
        with:
          name: suikou-${{ matrix.os }}
          path: suikou-${{ matrix.os }}.tar.gz
