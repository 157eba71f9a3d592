const typescript = {
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023' } }] },
};

export default {
  // Tests on servers wait much of the time, so two cores keep three files busy.
  maxWorkers: 3,
  testSequencer: '<rootDir>/tests/support/jest/sequencer.mjs',
  testTimeout: 120_000,
  projects: [
    {
      ...typescript,
      displayName: 'unit',
      testMatch: ['<rootDir>/{services,packages,infra}/**/*.test.ts'],
    },
    {
      ...typescript,
      displayName: 'servers',
      testMatch: ['<rootDir>/tests/**/*.test.ts'],
      testEnvironment: '<rootDir>/tests/support/jest/environment.mjs',
      globalSetup: '<rootDir>/tests/support/jest/global-setup.ts',
      globalTeardown: '<rootDir>/tests/support/jest/global-teardown.ts',
    },
  ],
};
