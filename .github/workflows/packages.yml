name: Packages

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  npm:
    strategy:
      fail-fast: false
      matrix:
        node: [20, 24]
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v5
        with:
          node-version: ${{ matrix.node }}
      - run: npm run test:packages

  installers:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: npm ci
      # A deb must name a home page.
      - run: npm run package -- --publish never "-c.extraMetadata.homepage=$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
        env:
          CSC_IDENTITY_AUTO_DISCOVERY: 'false'

      - name: Install and start the deb, and start the AppImage
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y xvfb libfuse2t64 ./release/*.deb
          xvfb-run -a npm run test:packages -- smoke /usr/bin/espalier-desktop
          xvfb-run -a npm run test:packages -- smoke "$PWD"/release/*.AppImage

      - name: Install from the dmg, and start the app
        if: runner.os == 'macOS'
        run: |
          hdiutil attach release/*.dmg -nobrowse -mountpoint "$RUNNER_TEMP/dmg"
          ditto "$RUNNER_TEMP/dmg/Espalier.app" "$RUNNER_TEMP/Espalier.app"
          npm run test:packages -- smoke "$RUNNER_TEMP/Espalier.app/Contents/MacOS/Espalier"

      - name: Run the installer, and start the app
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          Start-Process (Get-Item release\espalier-*.exe).FullName -ArgumentList '/S', "/D=$env:RUNNER_TEMP\Espalier" -Wait
          node main/launcher/tasks.js packages smoke "$env:RUNNER_TEMP\Espalier\Espalier.exe"

      - uses: actions/upload-artifact@v5
        with:
          name: espalier-${{ runner.os }}
          if-no-files-found: error
          path: |
            release/*.AppImage
            release/*.deb
            release/*.dmg
            release/*.exe
