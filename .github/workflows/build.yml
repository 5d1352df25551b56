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
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-2025, macos-15, macos-15-intel]
        java: [17]
        include:
          - {os: ubuntu-24.04, java: 25}
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-java@v5
        with: {distribution: temurin, java-version: '${{ matrix.java }}', cache: maven}
      - run: mvn --batch-mode --no-transfer-progress verify

  # The Windows packages are built on Linux, around this JDK.
  windows-jdk:
    runs-on: windows-2025
    steps:
      - id: java
        uses: actions/setup-java@v5
        with: {distribution: temurin, java-version: 17}
      - uses: actions/upload-artifact@v7
        with: {name: windows-jdk, path: '${{ steps.java.outputs.path }}', retention-days: 1}

  package-windows:
    needs: windows-jdk
    runs-on: ubuntu-24.04
    container: debian:12
    steps:
      - run: apt-get update && apt-get install --yes git maven openjdk-17-jdk unzip wine wine64 wixl
      - uses: actions/checkout@v6
      - uses: actions/download-artifact@v8
        with: {name: windows-jdk, path: target/windows-jdk}
      - run: WINDOWS_JDK=$PWD/target/windows-jdk packaging/build windows
      - uses: actions/upload-artifact@v7
        with: {name: examwright-windows, path: target/dist/examwright-*, if-no-files-found: error}

  install-windows:
    needs: package-windows
    runs-on: windows-2025
    steps:
      - uses: actions/checkout@v6
      - uses: actions/download-artifact@v8
        with: {name: examwright-windows}
      - shell: pwsh
        run: exit (Start-Process msiexec -Wait -PassThru -ArgumentList '/qn', '/i', (Get-Item *.msi).FullName).ExitCode
      - run: packaging/smoke-test "$LOCALAPPDATA/Programs/Examwright/examwright-console.exe"

  package-linux:
    runs-on: ubuntu-24.04
    # A .deb installs on the system that built it and on later ones, so build on an old one.
    container: debian:12
    steps:
      # Debian's own Java brings the libraries that the portable one links to.
      - run: apt-get update && apt-get install --yes dpkg-dev git maven openjdk-17-jre unzip
      - uses: actions/checkout@v6
      - uses: actions/setup-java@v5
        with: {distribution: temurin, java-version: 17}
      - run: packaging/build
      - run: apt-get install --yes ./target/dist/*.deb && packaging/smoke-test examwright
      - uses: actions/upload-artifact@v7
        with: {name: examwright-linux, path: 'target/dist/examwright[-_]*', if-no-files-found: error}

  package-macos:
    strategy:
      fail-fast: false
      matrix:
        os: [macos-15, macos-15-intel]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-java@v5
        with: {distribution: temurin, java-version: 17, cache: maven}
      - run: packaging/build
      - run: packaging/smoke-test "$PWD/target/dist/Examwright.app/Contents/MacOS/Examwright"
      - uses: actions/upload-artifact@v7
        with: {name: 'examwright-${{ matrix.os }}', path: target/dist/examwright-*, if-no-files-found: error}
