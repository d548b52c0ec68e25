/** Vite's server, under `npm run dev`. The mode is fixed by the build, so no setting can turn this on in the product. */
export const DEV_SERVER =
  import.meta.env.MODE === 'development' ? new URL(process.env.ELECTRON_RENDERER_URL ?? '') : undefined

export const isDevServer = (url: string): boolean => DEV_SERVER !== undefined && new URL(url).host === DEV_SERVER.host
