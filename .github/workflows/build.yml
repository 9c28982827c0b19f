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
        os: [ubuntu-24.04, windows-latest, macos-latest]
        include:
          # A Linux build needs a glibc at least as new as the one that made it: here 2.35.
          - os: ubuntu-24.04
            container: ubuntu:22.04
    runs-on: ${{ matrix.os }}
    container: ${{ matrix.container }}
    timeout-minutes: 45
    steps:
      - name: Give the container what the checkout and Python need
        if: runner.os == 'Linux'
        run: |
          apt-get update -qq
          DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
            ca-certificates git libexpat1 libreadline8 libsqlite3-0
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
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
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: surgsched-${{ runner.os }}
          path: |
            dist/surgsched-*
            dist/self-test.png
