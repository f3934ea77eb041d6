name: Test and package

on: [push, pull_request]

permissions:
  contents: read

env:
  SHIFTPROOF_RUNTIME: official

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      # Only Linux must have Coq and LibreOffice. Ubuntu's AppArmor would deny Chromium the
      # namespaces that its sandbox needs.
      - if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y --no-install-recommends coq libreoffice-calc xvfb xauth \
            libgtk-3-0 libnss3 libasound2t64 libgbm1 libxss1 libxtst6 fonts-dejavu-core
          sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
      - run: npm test

  # Each on the kind of machine that it is for, since that decides which SQLite it gets.
  package:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, name: linux-x64 }
          - { os: windows-latest, name: windows-x64 }
          - { os: macos-latest, name: mac-arm64 }
          - { os: macos-15-intel, name: mac-x64 }
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y --no-install-recommends \
            libgtk-3-0 libnss3 libasound2t64 libgbm1 libxss1 libxtst6 fonts-dejavu-core
      - run: npm run package
      - uses: actions/upload-artifact@v4
        with:
          name: shiftproof-${{ matrix.name }}
          if-no-files-found: error
          path: |
            dist/*.deb
            dist/*.exe
            dist/*.dmg
