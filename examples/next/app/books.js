export async function loadBooks() {
  return [
    { id: 1, title: 'Middlemarch', status: 'read' },
    { id: 2, title: 'Moby-Dick', status: 'reading' },
    { id: 3, title: 'Persuasion', status: 'unread' },
  ];
}
