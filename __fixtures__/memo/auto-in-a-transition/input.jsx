import { startTransition, Suspense, useState } from 'react';

export const log = [];
const never = new Promise(() => {});

function Page({ page }) {
  if (page > 2) throw never;
  return null;
}

export default function App() {
  const [page, setPage] = useState(1);
  return (
    <Suspense>
      <button x-memo_auto onClick={() => (log.push(page), startTransition(() => setPage(page + 1)))} />
      <Page page={page} />
    </Suspense>
  );
}
