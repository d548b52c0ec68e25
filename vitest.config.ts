import vue from '@vitejs/plugin-vue'
import { join } from 'node:path'
import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'
import { alias } from './config/aliases.ts'

const output = (name: string): string => join(import.meta.dirname, 'tests/.output', name)

/** The tests that need the build: those that drive a browser, and those that run the built command, host or threads. */
const BUILT = ['tests/e2e/**/*.test.js', 'tests/**/*.built.test.js']

export default defineConfig({
  plugins: [vue()],
  resolve: { alias },
  test: {
    // Generous, so that a slow or busy machine fails no test: the benchmark measures speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
    // No test may touch the user's own settings or unsaved work, even one that forgets to name a folder.
    env: { LOADPATH_HOME: output('home') },
    // A browser test is several processes, but much of its time is waiting.
    maxWorkers: Math.max(2, availableParallelism() >> 1),
    projects: [
      {
        extends: true,
        // There is no build in this folder, so a unit test that needs one fails on every machine.
        test: {
          name: 'unit',
          include: ['tests/**/*.test.js'],
          exclude: BUILT,
          env: { LOADPATH_OUT: output('no-build') },
        },
      },
      { extends: true, test: { name: 'built', include: BUILT } },
    ],
  },
})
