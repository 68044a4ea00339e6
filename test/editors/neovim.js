// Runs Neovim with the first settings of docs/editor.md, in a project on TypeScript 7.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { createProject, FILES, page } from '../integration/editor/project.js';
import { ROOT } from '../support/package.js';

const [, settings] = /```lua\n([^]*?)```/.exec(readFileSync(join(ROOT, 'docs/editor.md'), 'utf8'));

const DRIVER = `
vim.cmd('edit main.tsx')
vim.wait(60000, function() return #vim.diagnostic.get(0, { severity = 1 }) > 0 end)
local errors = vim.tbl_map(function(each) return { each.lnum, each.col, each.message } end, vim.diagnostic.get(0, { severity = 1 }))
vim.api.nvim_win_set_cursor(0, { 7, 17 })
local function ask(method, params)
  return select(2, next(vim.lsp.buf_request_sync(0, method, vim.tbl_extend('force', vim.lsp.util.make_position_params(), params), 60000))).result
end
local hover = ask('textDocument/hover', {}).contents.value
vim.lsp.util.apply_workspace_edit(ask('textDocument/rename', { newName = 'task' }), 'utf-16')
vim.fn.writefile({ vim.fn.json_encode({ errors = errors, hover = hover, line = vim.fn.getline(7) }) }, 'seen.json')
vim.cmd('qa!')
`;

const project = createProject('7.1', {
  ...FILES,
  'main.tsx': page('<p x-for={todo in todos}>{todo.nope}</p>'),
  'settings.lua': settings,
  'driver.lua': DRIVER,
});
try {
  // What npm does on an install.
  const cli = join(project.path, 'node_modules/jsx-directives/dist/cli.js');
  chmodSync(cli, 0o755);
  mkdirSync(join(project.path, 'node_modules/.bin'));
  symlinkSync(cli, join(project.path, 'node_modules/.bin/jsx-directives'));

  const flags = ['--headless', '-n', '-i', 'NONE', '-u', 'settings.lua', '-c', 'luafile driver.lua', '-c', 'cquit'];
  execFileSync('nvim', flags, { cwd: project.path, stdio: 'inherit' });
  const { errors, hover, line } = JSON.parse(project.read('seen.json'));
  assert.deepEqual(errors, [[6, 37, "Property 'nope' does not exist on type 'Todo'."]]);
  assert.match(hover, /\(parameter\) todo: Todo/);
  assert.equal(line.trim(), '<p x-for={task in todos}>{task.nope}</p>');
  console.log('ok      Neovim: the typo and no false error; hover and rename work');
} finally {
  project.remove();
}
