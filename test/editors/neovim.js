// Runs the Neovim on PATH with the settings that docs/editor.md gives for its version.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { createTrialProject, RENAMED, settingsIn, TYPO } from './project.js';

const [version, major, minor] = /(\d+)\.(\d+)\.\d+/.exec(execFileSync('nvim', ['--version']).toString());
const [current, older] = settingsIn('lua');

const DRIVER = `
vim.cmd('edit main.tsx')
vim.wait(60000, function() return #vim.diagnostic.get(0, { severity = 1 }) > 0 end)
-- A second copy of the error would come in this time.
vim.wait(2000)
local errors = vim.tbl_map(function(each) return { each.lnum, each.col, each.message } end, vim.diagnostic.get(0, { severity = 1 }))
vim.api.nvim_win_set_cursor(0, { 7, 17 })
local function ask(method, params)
  local place = vim.lsp.util.make_position_params(0, 'utf-16')
  return select(2, next(vim.lsp.buf_request_sync(0, method, vim.tbl_extend('force', place, params), 60000))).result
end
local hover = ask('textDocument/hover', {}).contents.value
vim.lsp.util.apply_workspace_edit(ask('textDocument/rename', { newName = 'task' }), 'utf-16')
vim.fn.writefile({ vim.fn.json_encode({ errors = errors, hover = hover, line = vim.fn.getline(7) }) }, 'seen.json')
vim.cmd('qa!')
`;

const project = createTrialProject({
  'settings.lua': major > 0 || minor >= 11 ? current : older,
  'driver.lua': DRIVER,
});
try {
  const flags = '--headless -n -i NONE -u settings.lua -S driver.lua -c cquit'.split(' ');
  execFileSync('nvim', flags, { cwd: project.path, stdio: 'inherit' });
  const { errors, hover, line } = JSON.parse(project.read('seen.json'));
  assert.deepEqual(errors, [[6, 37, TYPO]]);
  assert.match(hover, /\(parameter\) todo: Todo/);
  assert.equal(line.trim(), RENAMED);
  console.log(`ok      Neovim ${version}: the typo once and no false error; hover and rename work`);
} finally {
  project.remove();
}
