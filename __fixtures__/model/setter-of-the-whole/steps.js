import { captureConsole } from '../../../test/support/console.js';

export default ({ $$, fireEvent, exports: { log } }) => {
  const [box, named, row, dead] = $$('input');
  fireEvent.click(box);
  for (const input of [named, row]) fireEvent.change(input, { target: { value: 'x' } });
  expect(log).toEqual([{ checked: true, label: 'a' }, 'x', { title: 't', rows: [{ text: 'x' }] }]);

  const output = captureConsole();
  fireEvent.change(dead, { target: { value: 'x' } });
  output.stop();
  expect(output.messages).toEqual([expect.stringContaining('Pass this component onNameChange or setName')]);
};
