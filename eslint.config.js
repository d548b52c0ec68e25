import js from '@eslint/js'
import prettier from 'eslint-config-prettier'
import vue from 'eslint-plugin-vue'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

export default defineConfig(
  { ignores: ['out/', 'dist/', 'tests/.output/'] },
  js.configs.recommended,
  typescript.configs.recommended,
  vue.configs['flat/recommended'],
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: typescript.parser } } },
  { files: ['src-renderer/**', 'tests/**', 'docs/**'], languageOptions: { globals: globals.browser } },
  { files: ['src-main/**', 'config/**', 'tests/**', 'docs/**'], languageOptions: { globals: globals.node } },
  prettier,
)
