import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Plugin } from 'vite'
import { alias } from './config/aliases.ts'

const source = (path: string): string => resolve(import.meta.dirname, path)
const out = (part: string): string => resolve(import.meta.dirname, process.env.LOADPATH_OUT ?? 'out', part)

/** The default builds do not survive bundling: the first two read files beside them, and fflate redeclares `require`. */
const BUNDLED = {
  fontkit: source('node_modules/fontkit/dist/browser/index.js'),
  '#binary-trie': source('node_modules/unicode-properties/binaryTrie.browser.js'),
  fflate: source('node_modules/fflate/lib/node.cjs'),
}

/** The packages in each bundle, from which config/notices.js writes the notices. */
const license = { fileName: 'bundled.json' }

/** The project's package.json says that .js files are ES modules, so the CommonJS bundles need their own. */
const markAsCommonJs: Plugin = {
  name: 'mark-as-commonjs',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'package.json', source: '{ "type": "commonjs" }\n' })
  },
}

/** web-ifc's license asks that it stay as it is, so it is copied and not bundled. */
const copyWebIfc: Plugin = {
  name: 'copy-web-ifc',
  generateBundle() {
    for (const name of ['web-ifc-api-node.js', 'web-ifc-node.wasm', 'LICENSE.md'])
      this.emitFile({
        type: 'asset',
        fileName: `web-ifc/${name}`,
        source: readFileSync(source(`node_modules/web-ifc/${name}`)),
      })
  },
}

/** Components and styles are replaced in place. Replacing a script would leave its old stores and listeners running. */
const reloadOnScriptEdit: Plugin = {
  name: 'reload-on-script-edit',
  handleHotUpdate({ file, modules, server }) {
    if (!file.endsWith('.ts') || !modules.length) return
    server.ws.send({ type: 'full-reload' })
    return []
  },
}

export default defineConfig({
  main: {
    resolve: { alias: { ...alias, ...BUNDLED } },
    plugins: [markAsCommonJs, copyWebIfc],
    build: {
      outDir: out('main'),
      minify: true,
      license,
      emptyOutDir: true,
      rolldownOptions: {
        input: {
          electron: source('src-main/hosts/electron/main.ts'),
          cli: source('src-main/hosts/cli/start.ts'),
          command: source('src-main/hosts/cli/main.ts'),
          worker: source('src-main/hosts/start-worker.ts'),
          jobs: source('src-main/service/worker.ts'),
          'report-worker': source('src-main/service/report-worker.ts'),
          'import-worker': source('src-main/hosts/start-import.ts'),
          'import-job': source('src-main/service/import-worker.ts'),
        },
        external: ['web-ifc'],
        // Chunks lie beside the entries, so that any module finds the worker and the window from its own place.
        // Node reads a program that is all ASCII much faster.
        output: {
          // Only a script's bytecode can be kept: see src-main/hosts/precompiled.ts.
          format: 'cjs',
          entryFileNames: '[name].js',
          paths: { 'web-ifc': './web-ifc/web-ifc-api-node.js' },
          dynamicImportInCjs: false,
          // The engine is one chunk with all that it imports, because a call from one chunk to another is slow.
          codeSplitting: { groups: [{ name: 'engine', test: /src-main.engine.index/ }] },
          chunkFileNames: '[name]-[hash].js',
          minify: { compress: true, mangle: true, codegen: { asciiOnly: true } },
        },
      },
    },
  },
  preload: {
    resolve: { alias },
    build: {
      outDir: out('preload'),
      emptyOutDir: true,
      // A sandboxed preload is one CommonJS file.
      rolldownOptions: {
        input: { preload: source('src-main/hosts/electron/preload.ts') },
        output: { format: 'cjs', entryFileNames: '[name].cjs' },
      },
    },
  },
  renderer: {
    root: source('src-renderer'),
    resolve: { alias },
    plugins: [vue(), reloadOnScriptEdit],
    server: { host: '127.0.0.1', cors: false },
    // A package that Vite first meets in a worker would reload the page in the middle of a task.
    optimizeDeps: { entries: ['index.html', '**/*.worker.ts'] },
    build: {
      outDir: out('renderer'),
      license,
      emptyOutDir: true,
      minify: true,
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: 1000,
      rolldownOptions: {
        input: source('src-renderer/index.html'),
        output: {
          codeSplitting: {
            groups: [
              { name: 'three', test: /node_modules.three/ },
              { name: 'window', tags: ['$initial'] },
            ],
          },
          // PDF.js fetches its decoders for scanned pages by name, so those get no hash.
          assetFileNames: ({ names }) => `assets/[name]${/_nowasm_/.test(names[0]) ? '' : '-[hash]'}[extname]`,
        },
      },
    },
  },
})
