import { expectRoundTrip } from '../codemods/types.js';
import { useProjects } from '../hosts/typescript/support.js';

const createProject = useProjects();

test('migrate and eject use the types of TypeScript 7.0', () => expectRoundTrip(createProject, '7.0'));
