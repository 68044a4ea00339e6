import { TestEnvironment } from 'jest-environment-jsdom';

/** jsdom for React, in which the compilers still get their builds for Node. */
export default class DomEnvironment extends TestEnvironment {
  async setup() {
    await super.setup();
    Object.assign(this.global, { structuredClone, TextDecoder, TextEncoder });
  }

  exportConditions() {
    return ['node', 'node-addons'];
  }
}
