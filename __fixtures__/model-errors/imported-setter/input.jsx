import { selectTitle, setTitle } from './slice';

export default function App() {
  const title = useSelector(selectTitle);
  return <input x-model={title} />;
}
