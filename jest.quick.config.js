import config from './jest.config.js'

/** The most ground for a minute on two cores. The examples of the rule pages run every rule from end to end. */
const FILES = [
  'rule-pages',
  'action/{matrix,retry}',
  '{api,conventions}/**/*',
  'compile/diagnostics',
  'git/{line-map,versions}',
  'project/build-files/{bazel,cmake,facts,make,meson}',
  'project/{config/defaults,scan/outline,scan/tokens}',
  'report/{escape,related-changes}',
  'review/{branches/condition,plan/statements,results/promises}',
  'toolchain/{parsers,windows}',
]

export default { ...config, testMatch: FILES.map((name) => `**/__tests__/${name}.test.ts`) }
