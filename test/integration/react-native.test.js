import { snippetFiles, useProjects } from './support.js';

const CREATE = { 'React Native': useProjects('frameworks'), Expo: useProjects('tools') };

const SCREEN = `
  import { useState } from 'react';
  import { Switch, Text, TextInput, View } from 'react-native';

  export default function Screen() {
    const [form, setForm] = useState({ name: '', city: '', age: 7, isShown: false });
    return (
      <View>
        <TextInput testID="name" x-model={form.name} />
        <TextInput testID="city" x-model_trim={form.city} />
        <TextInput testID="age" x-model_number={form.age} />
        <Switch testID="switch" x-model={form.isShown} />
        <Text testID="text" style={[{ margin: 1 }]} x-show={form.isShown}>{form.name}/{form.city}</Text>
      </View>
    );
  }`;

// Each component notes its latest props, by which the test reads and drives it.
const STAND_IN = `
  exports.props = {};
  exports.View = ({ children }) => children;
  exports.Text = exports.TextInput = exports.Switch = (props) => void (exports.props[props.testID] = props);`;

const RUN = `
  const { code } = require('@babel/core').transformFileSync(process.argv[2], { sourceType: 'unambiguous' });
  require('node:fs').writeFileSync('Screen.cjs', code);

  const { window } = new (require('jsdom').JSDOM)();
  Object.assign(globalThis, { window, document: window.document, IS_REACT_ACT_ENVIRONMENT: true });
  globalThis.navigator ??= window.navigator;
  const { act, createElement } = require('react');
  const root = require('react-dom/client').createRoot(window.document.createElement('div'));
  const { props } = require('react-native');
  const look = () => [props.name.value, props.city.value, props.age.value, props.text.children.join(''), props.text.style];

  act(() => root.render(createElement(require('./Screen.cjs').default)));
  const before = look();
  act(() => props.name.onChangeText('Ada'));
  act(() => props.city.onChangeText('Oslo '));
  act(() => props.switch.onValueChange(true));
  console.log(JSON.stringify([before, look()]));`;

test.each([
  ['React Native', 'Screen.js'],
  ['React Native', 'Screen.tsx'],
  ['Expo', 'Screen.tsx'],
])("%s's preset compiles %s", async (tool, file) => {
  const project = CREATE[tool]({
    ...snippetFiles(tool),
    // As in their templates, a .js file is CommonJS.
    'package.json': '{}',
    [file]: SCREEN,
    'node_modules/react-native/index.js': STAND_IN,
    'run.cjs': RUN,
  });
  expect(JSON.parse(await project.run(['node', 'run.cjs', file]))).toEqual([
    ['', '', '7', '/', [{ margin: 1 }, { display: 'none' }]],
    ['Ada', 'Oslo ', '7', 'Ada/Oslo', [{ margin: 1 }]],
  ]);
});

// React Native's own tests render with this, which has no DOM either.
const RUN_HIDDEN = `
  const { code } = require('@babel/core').transformFileSync('Hidden.js', { sourceType: 'unambiguous' });
  require('node:fs').writeFileSync('Hidden.cjs', code);
  globalThis.IS_REACT_ACT_ENVIRONMENT = globalThis.IS_REACT_NATIVE_TEST_ENVIRONMENT = true;
  if (process.argv[2]) globalThis.document = {};
  const { act, createElement } = require('react');
  const outcomes = Object.entries(require('./Hidden.cjs')).map(([name, Scene]) => {
    try {
      act(() => void require('react-test-renderer').create(createElement(Scene)));
      return [name, 'hidden'];
    } catch (error) {
      return [name, error.message.replace(/^.*, as |[,.] .*/g, '')];
    }
  });
  console.log(JSON.stringify(Object.fromEntries(outcomes)));`;

test.each([
  ['without', []],
  ['with', ['document']],
])('x-show throws in development if its style reaches no view, %s a global document', async (_, args) => {
  const project = CREATE['React Native']({
    ...snippetFiles('React Native'),
    'package.json': '{}',
    'Hidden.js': `
      const [View, Text] = ['View', 'Text'];
      const Card = ({ style }) => <View style={[{ margin: 1 }, [null, style]]} />;
      const Stubborn = ({ style }) => <View style={[style, { display: 'flex' }]}><Card x-show={false} /></View>;
      const Pressable = ({ style }) => <View><View style={style({ pressed: false })} /></View>;
      const Plain = () => <View><Text>Secret</Text><View x-show={false} /></View>;
      const Field = ({ style }) => <View><Text>Salary</Text><View style={style} /></View>;
      const Word = () => 'Secret';
      export const Host = () => <View x-show={false} />;
      export const Passed = () => <Card x-show={false} style={[{ top: 0 }]} />;
      export const Computed = () => <Pressable x-show={false} style={() => ({ top: 0 })} />;
      export const Overridden = () => <Stubborn x-show={false} />;
      export const Ignored = () => <Plain x-show={false} />;
      export const Labelled = () => <Field x-show={false} />;
      export const Bare = () => <Text><Word x-show={false} /></Text>;`,
    'run.cjs': RUN_HIDDEN,
  });
  expect(JSON.parse(await project.run(['node', 'run.cjs', ...args]))).toEqual({
    Host: 'hidden',
    Passed: 'hidden',
    Computed: 'hidden',
    Overridden: 'its style reaches no element',
    Ignored: 'its style reaches no element',
    Labelled: 'its style reaches no element around "Salary"',
    Bare: 'it renders bare text',
  });
});
