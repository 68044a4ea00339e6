import { useMemo, useReducer } from 'react';
import { Icon, Pager } from './ui';

function reducer(state, action) {
  switch (action.type) {
    case 'sort':
      return {
        ...state,
        column: action.column,
        descending: state.column === action.column && !state.descending,
      };
    case 'page':
      return { ...state, page: action.page };
    default:
      throw new Error(`Unknown action ${action.type}`);
  }
}

function compare(a, b) {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  return String(a).localeCompare(String(b));
}

/** A sortable table that shows one page of rows at a time. */
export function DataTable({ columns, rows, pageSize = 25, caption, selected, onSelect }) {
  const [state, dispatch] = useReducer(reducer, { column: null, descending: false, page: 0 });
  const sorted = useMemo(() => {
    if (!state.column) return rows;
    const direction = state.descending ? -1 : 1;
    return [...rows].sort((a, b) => direction * compare(a[state.column], b[state.column]));
  }, [rows, state.column, state.descending]);
  const pages = Math.ceil(sorted.length / pageSize);
  const shown = sorted.slice(state.page * pageSize, (state.page + 1) * pageSize);

  return (
    <div className="data-table">
      <table>
        <caption x-if={caption}>{caption}</caption>
        <thead>
          <tr>
            <th x-for={column in columns} key={column.id} scope="col" style={{ width: column.width }}>
              <button onClick={() => dispatch({ type: 'sort', column: column.id })}>{column.title}</button>
              <Icon x-if={state.column === column.id} name={state.descending ? 'down' : 'up'} />
            </th>
          </tr>
        </thead>
        <tbody>
          <tr
            x-for={row in shown}
            key={row.id}
            x-class={{ selected: row.id === selected }}
            onClick={() => onSelect(row)}
          >
            <td x-for={column in columns} key={column.id}>
              {column.render ? column.render(row) : row[column.id]}
            </td>
          </tr>
        </tbody>
      </table>
      <Pager
        x-if={pages > 1}
        count={pages}
        current={state.page}
        onChange={(page) => dispatch({ type: 'page', page })}
      />
    </div>
  );
}
