/** The directions in which the folders may import each other. See docs/architecture.md. */
const forbid = (name, from, to) => ({ name, severity: 'error', from, to });
const SOURCE = '^(app|engine|main|renderer|resources)/';

module.exports = {
  forbidden: [
    forbid('no-cycles', {}, { circular: true }),
    forbid('every-import-resolves', {}, { couldNotResolve: true }),
    forbid('source-needs-no-test', { path: SOURCE }, { path: '^test/' }),
    forbid('engine-stands-alone', { path: '^engine/' }, { path: '^(app|main|renderer)/' }),
    forbid(
      'engine-has-no-files',
      { path: '^engine/', pathNot: '^engine/kernels/binary' },
      { path: '^(node:)?fs($|/)|node_modules/better-sqlite3/' },
    ),
    forbid('app-knows-no-host', { path: '^app/' }, { path: '^(main|renderer)/' }),
    forbid('hosts-know-no-interface', { path: '^main/' }, { path: '^renderer/' }),
    forbid('sql-stays-in-the-store', { pathNot: '^app/store/' }, { path: 'node_modules/better-sqlite3/' }),
    forbid('electron-stays-in-its-host', { pathNot: '^main/desktop/' }, { path: 'node_modules/electron/' }),
    forbid('vue-stays-in-the-interface', { pathNot: '^renderer/' }, { path: 'node_modules/(vue|pinia)/' }),
    forbid(
      'interface-uses-the-contract',
      { path: '^renderer/' },
      { path: SOURCE, pathNot: '^(renderer|resources|app/(api|treebank))/' },
    ),
    forbid('contract-runs-in-a-browser', { path: '^(renderer|app/(api|treebank))/' }, { dependencyTypes: ['core'] }),
    forbid(
      'contract-brings-no-core',
      { path: '^app/(api|treebank)/' },
      { path: SOURCE, pathNot: '^app/(api|treebank)/', dependencyTypesNot: ['type-only'] },
    ),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default', 'types'],
    },
  },
};
