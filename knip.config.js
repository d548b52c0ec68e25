// Finds unused files, exports, types and dependencies: `npm run lint:unused`.
// It finds the other entries itself, in package.json's scripts, the Vite settings and the tests.
export default {
  entry: [
    'src-main/hosts/electron/{main,preload}.ts',
    'src-main/hosts/cli/{start,main}.ts',
    'src-main/service/{worker,report-worker,import-worker}.ts',
    'src-renderer/main.ts',
    // A test bundles this and runs it as a process.
    'tests/support/saver.js',
    // This stands in for the `electron` module, so its exports are used by the built host.
    'tests/src-main/hosts/fake-electron.ts',
  ],
  treatConfigHintsAsErrors: true,
}
