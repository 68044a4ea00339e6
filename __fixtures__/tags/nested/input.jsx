import { Case, Default, Empty, For, If, Switch } from 'jsx-directives/tags';

export default () => (
  <>
    <For of={[{ kind: 'list', items: [1, 2] }, { kind: 'list', items: [] }, { kind: 'rule' }]}>
      {(block) => (
        <Switch value={block.kind}>
          <Case is="list">
            <For of={block.items}>
              {(n) => (
                <Switch value={n % 2}>
                  <Case is={1}><If when={n}><b>{n}</b></If></Case>
                  <Default><i>{n}</i></Default>
                </Switch>
              )}
              <Empty><u /></Empty>
            </For>
          </Case>
          <Case is="rule"><hr /></Case>
        </Switch>
      )}
    </For>
  </>
);
