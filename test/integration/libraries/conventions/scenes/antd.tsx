import {
  Card,
  Checkbox,
  Collapse,
  ConfigProvider,
  Drawer,
  Dropdown,
  FloatButton,
  Input,
  InputNumber,
  Layout,
  Menu,
  Modal,
  Pagination,
  Popconfirm,
  Popover,
  Radio,
  Select,
  Steps,
  Switch,
  Tabs,
  Tag,
  Tooltip,
  Tour,
  Transfer,
  Tree,
  type TreeProps,
  Upload,
  type UploadFile,
} from 'antd';
import type { Key, PropsWithChildren } from 'react';
import {
  BODY,
  click,
  closes,
  escapes,
  FRUITS,
  hovers,
  opens,
  PEAR,
  picks,
  scene,
  selects,
  text,
  toggles,
  types,
  upload,
} from './kit.ts';

export const Provider = (props: PropsWithChildren) => (
  <ConfigProvider theme={{ token: { motion: false } }} {...props} />
);

const items = FRUITS.map(({ value, label }) => ({ key: value, label }));
const titled = FRUITS.map(({ value, label }) => ({ key: value, title: label }));
const tree = [{ key: 'pear', title: 'Pear', children: [{ key: 'body', title: 'Body' }] }];
const ticking = { steps: [click('.ant-tree-checkbox')], shows: '.ant-tree-checkbox-checked' };
const expanding = { steps: [click('.ant-tree-switcher')], shows: BODY };
const uploading = { steps: [upload('pear.txt')], shows: text('pear.txt') };
const files = [{ uid: '1', name: 'pear.txt' }];

export default [
  types('', '7', (v, setV) => <Input x-model:value={v} />),
  types<number | null>(null, 7, (v, setV) => <InputNumber x-model={v} />),
  selects('apple', 'pear', (v, setV) => <Select x-model:value={v} options={FRUITS} />, {
    steps: [click('.ant-select'), click(PEAR)],
    shows: '.ant-select:has-text("Pear")',
  }),
  opens((v, setV) => <Select x-model:open={v} options={[{ value: 'Body' }]} virtual={false} />, {
    steps: [click('.ant-select')],
  }),
  toggles((v, setV) => <Checkbox x-model={v} />),
  toggles((v, setV) => <Radio x-model={v} />),
  toggles((v, setV) => <Radio.Button x-model={v}>Pear</Radio.Button>),
  toggles((v, setV) => <Switch x-model={v} />),
  toggles((v, setV) => <Switch x-model:checked={v} />),
  toggles((v, setV) => <Tag.CheckableTag x-model={v}>Pear</Tag.CheckableTag>, {
    steps: [click(PEAR)],
    shows: '.ant-tag-checkable-checked',
  }),
  picks<string[]>([], ['pear'], (v, setV) => <Collapse x-model={v} items={items} />),
  picks('apple', 'pear', (v, setV) => <Tabs x-model={v} items={items} />),
  picks('apple', 'pear', (v, setV) => <Card x-model={v} tabList={items} />),
  hovers((v, setV) => (
    <Dropdown x-model={v} menu={{ items: [{ key: 1, label: 'Body' }] }}>
      <b>Open</b>
    </Dropdown>
  )),
  opens(
    (v, setV) => (
      <FloatButton.Group x-model={v} trigger="click">
        <b>Body</b>
      </FloatButton.Group>
    ),
    { steps: [click('button')] },
  ),
  opens((v, setV) => (
    <Popconfirm x-model={v} title="Body">
      <b>Open</b>
    </Popconfirm>
  )),
  hovers((v, setV) => (
    <Popover x-model={v} content="Body">
      <b>Open</b>
    </Popover>
  )),
  hovers((v, setV) => (
    <Tooltip x-model={v} title="Body">
      <b>Open</b>
    </Tooltip>
  )),
  scene<UploadFile[]>([], files, uploading, (v, setV) => <Upload x-model={v} beforeUpload={() => false} />),
  scene<UploadFile[]>([], files, uploading, (v, setV) => (
    <Upload.Dragger x-model={v} beforeUpload={() => false} />
  )),
  picks<Key[]>([], ['pear'], (v, setV) => <Tree x-model={v} treeData={tree} />),
  scene<TreeProps['checkedKeys']>([], ['apple'], ticking, (v, setV) => (
    <Tree x-model:checkedKeys={v} checkable treeData={titled} />
  )),
  scene<Key[]>([], ['pear'], expanding, (v, setV) => <Tree x-model:expandedKeys={v} treeData={tree} />),
  picks<Key[]>([], ['pear'], (v, setV) => <Tree.DirectoryTree x-model={v} treeData={titled} />),
  scene<TreeProps['checkedKeys']>([], ['apple'], ticking, (v, setV) => (
    <Tree.DirectoryTree x-model:checkedKeys={v} checkable treeData={titled} />
  )),
  scene<Key[]>([], ['pear'], expanding, (v, setV) => (
    <Tree.DirectoryTree x-model:expandedKeys={v} treeData={tree} />
  )),
  escapes((v, setV) => <Drawer x-model={v}>Body</Drawer>),
  escapes((v, setV) => <Modal x-model:open={v}>Body</Modal>),
  toggles((v, setV) => <Layout.Sider x-model={v} collapsible />, {
    steps: [click('.ant-layout-sider-trigger')],
    shows: '.ant-layout-sider-collapsed',
  }),
  picks<string[]>([], ['pear'], (v, setV) => <Menu x-model={v} multiple items={items} />, {
    back: [click(PEAR)],
    shows: '.ant-menu-item-selected',
  }),
  picks<string[]>([], ['pear'], (v, setV) => (
    <Menu
      x-model:openKeys={v}
      mode="inline"
      items={[{ key: 'pear', label: 'Pear', children: [{ key: 1 }] }]}
    />
  )),
  scene(1, 2, { steps: [click(text('2'))], shows: '.ant-pagination-item-active[title="2"]' }, (v, setV) => (
    <Pagination x-model={v} total={30} />
  )),
  scene(
    10,
    20,
    { steps: [click('.ant-select'), click(text('20 / page'))], hides: 'li[title="3"]' },
    (v, setV) => <Pagination x-model:pageSize={v} total={30} showSizeChanger />,
  ),
  picks(0, 1, (v, setV) => <Steps x-model={v} items={[{ title: 'Apple' }, { title: 'Pear' }]} />, {
    shows: '.ant-steps-item-active:has-text("Pear")',
  }),
  closes((v, setV) => <Tour x-model={v} steps={[{ title: 'Body' }]} />),
  scene(0, 1, { steps: [click(text('Next'))], shows: PEAR }, (v, setV) => (
    <Tour x-model:current={v} open steps={[{ title: 'Apple' }, { title: 'Pear' }]} />
  )),
  scene<Key[]>(
    [],
    ['pear'],
    {
      steps: [click(PEAR), click('.ant-transfer-actions button')],
      shows: '.ant-transfer-actions + * :text("Pear")',
    },
    (v, setV) => <Transfer x-model={v} dataSource={titled} render={({ title }) => title} />,
  ),
];
