import { Case, Default, Switch } from 'jsx-directives/tags';
import { loadBooks } from './books.js';
import { Suggest } from './Suggest.jsx';

export default async function Page() {
  const books = await loadBooks();
  return (
    <main>
      <h1 x-memo={[books.length]}>{books.length} books</h1>
      <ul>
        <li x-for={book in books} key={book.id} x-class={{ done: book.status === 'read' }}>
          <cite>{book.title}</cite>{' '}
          <Switch value={book.status}>
            <Case is="read">finished</Case>
            <Case is="reading">started</Case>
            <Default>waiting</Default>
          </Switch>
        </li>
        <li x-empty>Nothing to read</li>
      </ul>
      <Suggest initialTitle="Emma" />
    </main>
  );
}
