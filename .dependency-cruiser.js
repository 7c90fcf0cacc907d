// The shape of src/: see docs/architecture.md.

/** A layer imports only from itself and from those after it. `folder/*` stands for a folder's own files. */
const LAYERS = `
  action cli commands
  review/pipeline review/results review/stages/environments review/stages/clients review/stages/api review/stages/lint review/stages/compile review/stages/*
  review/joint review/branches review/plan
  report
  rules/index.ts rules/file rules/api rules/*
  api/diff api/probes api/surface
  compile/blame compile/remedies compile/workspace compile/flags compile/*
  project/edits project/includes project/* project/build-files project/config project/scan project/stdlib
  toolchain/* toolchain/clang
  git conventions system model limits`
  .trim()
  .split(/\s+/)

const OWNERS = {
  action: ['@actions/core', '@actions/github', '@actions/cache'],
  cli: ['commander'],
  report: ['sarif', '@types/sarif'],
  'project/config': ['yaml'],
  'toolchain/*': ['@actions/exec'],
  'toolchain/clang': ['koffi'],
  git: ['simple-git'],
}

const pathOf = (layer) => `^src/${layer.replace('*', '[^/]+$')}`
const forbid = (name, from, to) => ({ name, severity: 'error', from, to })

export default {
  forbidden: [
    forbid('no-circle', {}, { circular: true }),
    forbid('file-outside-the-layers', { pathNot: [...LAYERS.map(pathOf), '^src/main.ts'] }, {}),
    forbid(
      'stages-do-not-call-each-other',
      { path: '^src/review/stages/([^/]+)/' },
      { path: '^src/review/stages/[^/]+/', pathNot: '^src/review/stages/$1/' },
    ),
    ...LAYERS.slice(1).map((layer, index) => {
      const above = LAYERS.slice(0, index + 1).map(pathOf)
      return forbid(`imports-run-down-from-${layer}`, { path: pathOf(layer), pathNot: above }, { path: above })
    }),
    ...Object.entries(OWNERS).map(([owner, packages]) =>
      forbid(
        `package-of-${owner}`,
        { pathNot: pathOf(owner) },
        { path: packages.map((name) => `(^|node_modules/)${name}(/|$)`) },
      ),
    ),
  ],
  options: { tsPreCompilationDeps: true, doNotFollow: { path: 'node_modules' } },
}
