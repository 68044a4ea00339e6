import type { Convention, Models } from '../../../core/options.ts';
import { CHECKED, CLOSE, type Components, each, OPEN_CHANGE, RADIO, VALUE } from './shared.ts';

const CURRENT: Convention = { prop: 'current', event: 'onChange' };

const COMPONENTS: Components = {
  '*': VALUE,
  ...each(['Checkbox', 'Switch', 'Tag.CheckableTag'], CHECKED),
  ...each(['Radio', 'Radio.Button'], RADIO),
  ...each(['Collapse', 'Tabs'], { prop: 'activeKey', event: 'onChange' }),
  ...each(['Dropdown', 'FloatButton.Group', 'Popconfirm', 'Popover', 'Tooltip'], OPEN_CHANGE),
  ...each(['Upload', 'Upload.Dragger'], { prop: 'fileList', event: 'onChange', field: 'fileList' }),
  ...each(
    ['Tree', 'Tree.DirectoryTree'],
    [
      { prop: 'selectedKeys', event: 'onSelect' },
      { prop: 'checkedKeys', event: 'onCheck' },
      { prop: 'expandedKeys', event: 'onExpand' },
    ],
  ),
  Card: { prop: 'activeTabKey', event: 'onTabChange' },
  Drawer: CLOSE,
  'Layout.Sider': { prop: 'collapsed', event: 'onCollapse' },
  Menu: [
    { prop: 'selectedKeys', event: 'onSelect', field: 'selectedKeys' },
    { prop: 'selectedKeys', event: 'onDeselect', field: 'selectedKeys' },
    { prop: 'openKeys', event: 'onOpenChange' },
  ],
  Modal: { ...CLOSE, event: 'onCancel' },
  Pagination: [CURRENT, { prop: 'pageSize', event: 'onShowSizeChange', argument: 1 }],
  Steps: CURRENT,
  Tour: [CLOSE, CURRENT],
  Transfer: { prop: 'targetKeys', event: 'onChange' },
};

/** The files of the components that the main entry has only as members of others. */
const FILES = {
  'float-button/FloatButtonGroup': 'FloatButton.Group',
  'layout/Sider': 'Layout.Sider',
  'radio/radioButton': 'Radio.Button',
  'tag/CheckableTag': 'Tag.CheckableTag',
  'tree/DirectoryTree': 'Tree.DirectoryTree',
  'upload/Dragger': 'Upload.Dragger',
};

export const ANTD: Models = {
  antd: COMPONENTS,
  ...Object.fromEntries(
    Object.entries(FILES).flatMap(([file, name]) =>
      ['es', 'lib'].map((build) => [`antd/${build}/${file}`, { default: COMPONENTS[name] ?? [] }]),
    ),
  ),
};
