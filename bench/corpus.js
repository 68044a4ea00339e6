import { readdirSync, readFileSync } from 'node:fs';

const folder = new URL('corpus/', import.meta.url);

export const CORPUS = readdirSync(folder).map((file) => readFileSync(new URL(file, folder), 'utf8'));
