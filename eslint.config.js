import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import vue from 'eslint-plugin-vue';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

export default defineConfig(
  { ignores: ['dist', 'release', 'test-results', 'engine/kernels/assembly'] },
  js.configs.recommended,
  typescript.configs.strict,
  vue.configs['flat/recommended'],
  prettier,
  {
    languageOptions: { parserOptions: { parser: typescript.parser } },
    rules: {
      'no-undef': 'off', // The type checker knows each host's globals.
      eqeqeq: 'error',
      'vue/no-v-html': 'error',
    },
  },
  {
    files: ['{app,engine,main,renderer,resources}/**/*.{ts,vue}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['{app,engine}/**/*.ts'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'fetch', 'WebSocket'] },
  },
);
