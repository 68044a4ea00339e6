export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.js'],
  // These have their own commands: see docs/contributing.md.
  testPathIgnorePatterns: ['/node_modules/', '/test/browser/', '/test/integration/'],
  modulePathIgnorePatterns: ['/test/integration/'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2022' } }] },
  testTimeout: 60_000,
  // Jest would leave one core idle, which is half of a small CI machine.
  maxWorkers: '100%',
};
