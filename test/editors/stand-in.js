// A stand-in for Microsoft's TypeScript 7 extension, which is not on npm. It runs the real `tsc --lsp`, and has the part
// of the API in `typescript/vscode` that our extension calls. VS Code's own TypeScript gives way to it by its name.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createFolder, ROOT } from '../support/package.js';

const require = createRequire(join(ROOT, 'editors/vscode/package.json'));

const MANIFEST = {
  name: 'native-preview',
  publisher: 'typescriptteam',
  version: '0.0.0',
  engines: { vscode: '^1.100.0' },
  main: 'main.js',
  files: ['main.js'],
  activationEvents: ['onLanguage:typescriptreact'],
};

const MAIN = `
const { LanguageClient } = require(${JSON.stringify(require.resolve('vscode-languageclient/node'))});
const tsc = ${JSON.stringify(join(ROOT, 'test/toolchains/typescript7/node_modules/typescript/bin/tsc'))};
exports.activate = async () => {
  const changes = new Map();
  async function sendRequest(type, params, token, next) {
    const result = await next(type, params, token);
    const change = changes.get(type.method ?? type);
    return change ? change(result, { params }) : result;
  }
  const server = { command: process.execPath, args: [tsc, '--lsp', '--stdio'] };
  const options = { documentSelector: [{ language: 'typescriptreact' }], middleware: { sendRequest } };
  await new LanguageClient('stand-in', 'Stand-in', server, options).start();
  return {
    onLanguageServerInitialized: (listener) => (listener(), { dispose() {} }),
    registerLspMiddleware: (method, change) => (changes.set(method, change), { dispose() {} }),
  };
};
`;

export async function packStandIn(packagePath) {
  const folder = createFolder({ 'package.json': JSON.stringify(MANIFEST), 'main.js': MAIN });
  const settings = { dependencies: false, allowMissingRepository: true, skipLicense: true };
  await require('@vscode/vsce').createVSIX({ cwd: folder.path, packagePath, ...settings });
  folder.remove();
}
