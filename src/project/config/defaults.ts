export const INCLUDE_GROUPS = ['own', 'project', 'third-party', 'c++', 'c'] as const

export const ENVIRONMENT_IDS = [
  'newest-standard',
  'iso-c',
  'other-compiler',
  '32-bit',
  'arm64',
  'no-exceptions',
  'no-rtti',
] as const
export type EnvironmentId = (typeof ENVIRONMENT_IDS)[number]

/** What the schema makes of an empty configuration. Kept apart, so that a run without one need not load zod. */
export const DEFAULTS = {
  exclude: [],
  rules: {},
  strict: false,
  flags: [],
  prelude: [],
  paths: [],
  configurations: [],
  environments: {},
  timeout: 60,
  'max-dependents': Infinity,
  clients: [],
  accept: [],
  'accept-label': 'api-break',
  unstable: [],
  sealed: [],
  'api-snapshot': 'headerproof.api',
  includes: {
    ignore: [],
    first: ['**/{pch,stdafx,precomp*,config,*[-_]config}.{h,hpp}'],
    order: [...INCLUDE_GROUPS],
    'cost-threshold': 2000,
  },
}
