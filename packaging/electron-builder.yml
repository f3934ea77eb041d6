appId: app.shiftproof
productName: Shiftproof
directories:
  output: dist
  buildResources: packaging
files:
  - out
  - '!**/*.{map,md,ts,mts,cts}'
  - '!node_modules/better-sqlite3/{deps,src}'
  - '!node_modules/better-sqlite3/build/!(Release)'
  - '!node_modules/better-sqlite3/build/Release/!(better_sqlite3.node)'
  - '!node_modules/better-sqlite3/prebuilds/!(${platform}-${arch}.node)'
  - '!node_modules/xlsx/{dist/!(cpexcel.full.mjs|cpexcel.js|LICENSE),bin}'
# better-sqlite3 is built on Node-API, so it needs no build for Electron.
npmRebuild: false
publish: null

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  resetAdHocDarwinSignature: true

win:
  target: nsis
nsis:
  oneClick: true
  perMachine: false

mac:
  target: dmg
  artifactName: ${productName}-${version}-${arch}.${ext}
  category: public.app-category.business

# scripts/deb.js makes the .deb of this folder.
linux:
  target: dir
  executableName: shiftproof-app
  extraFiles:
    - LICENSE
    - { from: packaging/shiftproof, to: shiftproof }
