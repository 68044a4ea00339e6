import { unplugin } from '../plugin.ts';

export default unplugin.vite;
