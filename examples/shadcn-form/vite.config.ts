import react from '@vitejs/plugin-react';
import directives from 'jsx-directives/vite';
import { defineConfig } from 'vite';

export default defineConfig({ plugins: [directives(), react()], resolve: { tsconfigPaths: true } });
