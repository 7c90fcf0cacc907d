const SUPPORT = '<rootDir>/__tests__/support'

export default {
  roots: ['<rootDir>/__tests__'],
  testMatch: ['**/*.test.ts'],
  globalSetup: `${SUPPORT}/jest/setup.mjs`,
  testEnvironment: `${SUPPORT}/jest/environment.mjs`,
  setupFilesAfterEnv: [`${SUPPORT}/teardown.ts`],
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: { '\\.ts$': `${SUPPORT}/jest/transform.mjs` },
  maxWorkers: '100%',
  testTimeout: 300_000,
}
