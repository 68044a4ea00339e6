/** The guide's links lead here. Vite's default is taken by the app that the guide's reader runs beside it. */
export const PORT = 5180;
