name: Build

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  verify:
    runs-on: ubuntu-22.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 17, cache: maven}
      - run: mvn --batch-mode verify

  package:
    strategy:
      fail-fast: false
      matrix:
        include:
          # A .deb installs on the system that built it and on later ones, so build on an old one.
          - {os: ubuntu-22.04, launcher: examwright/bin/examwright}
          - {os: windows-2022, launcher: Examwright/examwright-console.exe}
          - {os: macos-latest, launcher: Examwright.app/Contents/MacOS/Examwright}
    runs-on: ${{ matrix.os }}
    steps:
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 17, cache: maven}
      - run: packaging/build
      - run: packaging/smoke-test "$PWD/target/dist/${{ matrix.launcher }}"
      - if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install --yes ./target/dist/*.deb
          packaging/smoke-test examwright
      - uses: actions/upload-artifact@v4
        with:
          name: examwright-${{ matrix.os }}
          path: target/dist/examwright[-_]*
          if-no-files-found: error
