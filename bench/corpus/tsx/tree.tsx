import { Component, createRef, type KeyboardEvent } from 'react';

export interface Branch<Value> {
  value: Value;
  label: string;
  children?: readonly Branch<Value>[];
}

interface Props<Value> {
  roots: readonly Branch<Value>[];
  selected?: Value;
  onSelect: (value: Value, path: string[]) => void | Promise<void>;
}

type State = { open: ReadonlySet<string>; failure: Error | null };

const KEYS = { open: 'ArrowRight', close: 'ArrowLeft' } as const satisfies Record<string, string>;

export class Tree<Value> extends Component<Props<Value>, State> {
  override state: State = { open: new Set<string>(), failure: null };
  private readonly list = createRef<HTMLUListElement>();

  private toggle(id: string, isOpen: boolean): void {
    const open = new Set(this.state.open);
    if (isOpen) open.add(id);
    else open.delete(id);
    this.setState({ open });
  }

  private press(event: KeyboardEvent<HTMLElement>, id: string): void {
    if (event.key === KEYS.open || event.key === KEYS.close) this.toggle(id, event.key === KEYS.open);
  }

  private async select({ value }: Branch<Value>, path: string[]): Promise<void> {
    try {
      await this.props.onSelect(value, path);
    } catch (error: unknown) {
      this.setState({ failure: error as Error });
    }
  }

  private renderBranch(branch: Branch<Value>, path: string[]) {
    const id = path.join('/');
    const isOpen = this.state.open.has(id);
    return (
      <div x-class={{ selected: branch.value === this.props.selected }} onKeyDown={(e) => this.press(e, id)}>
        <button x-if={branch.children?.length} onClick={() => this.toggle(id, !isOpen)} />
        <i x-else className="leaf" />
        <span onClick={() => void this.select(branch, path)}>{branch.label}</span>
        <ul x-if={isOpen} role="group">
          <li x-for={child in branch.children!} key={child.label}>
            {this.renderBranch(child, [...path, child.label])}
          </li>
        </ul>
      </div>
    );
  }

  override render() {
    const { failure } = this.state;
    return (
      <ul ref={this.list} role="tree">
        <li x-if={failure} role="alert">
          {failure.message}
        </li>
        <li x-for={root in this.props.roots} key={root.label}>
          {this.renderBranch(root, [root.label])}
        </li>
      </ul>
    );
  }
}
