name: Test and build

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        # A Linux build runs only on systems at least as new as the one that made it.
        os: [ubuntu-22.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - name: Check, test, build and self-test
        if: runner.os == 'Linux'
        run: bash .ci/run
      - name: Build
        if: runner.os != 'Linux'
        run: python start.py build
      - name: Self-test, from a path with spaces and Chinese letters
        if: runner.os != 'Linux'
        run: |
          folder="dist/手术 排程"
          mv dist/surgsched "$folder"
          "$folder/surgsched" solve "$folder/examples/patients.csv" \
            --resources "$folder/examples/resources.csv" --seconds 1 --simulate 100
          "$folder/surgsched-gui" --self-test dist/self-test.png ||
            { cat dist/self-test.txt; exit 1; }
      - name: Test
        if: runner.os != 'Linux'
        run: python start.py test
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: surgsched-${{ runner.os }}
          path: |
            dist/surgsched-*
            dist/self-test.png
