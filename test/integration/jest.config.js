import base from '../../jest.config.js';

export default {
  ...base,
  rootDir: '../..',
  roots: ['<rootDir>/test/integration'],
  testPathIgnorePatterns: ['/node_modules/'],
  // The projects that tests make have packages and tests of their own.
  modulePathIgnorePatterns: ['/\\.project-'],
  testTimeout: 180_000,
};
