import type { MethodDescription, SettingDescription } from '../../../engine/methods/description.ts';
import { describeMethods } from '../../../engine/methods/registry.ts';
import { code, codes, page, table } from './markdown.ts';

const FAMILIES = {
  recommended: ['The recommended method', '[The assistant](assistant.md) says how it works.'],
  dependency: ['Dependency grammars', '[Methods](methods.md#dependency-methods) says when to use which.'],
  tagging: ['Taggers', '[Methods](methods.md#tagging-methods) says when to use which.'],
  constituency: ['Phrase grammars', '[Phrase grammars](phrase-grammars.md) says when to use which.'],
  judging: ['Judges', '[Judging sentences](judging.md) says when to use which.'],
};

export function settingsPage() {
  const methods = describeMethods();
  return page('Settings of the methods', 'engine/methods/registry.ts', [
    `Choose a method on the Runs screen, or with \`espalier train --method ID\`. Its [settings](#settings) are under
**Advanced**, or given as \`--set KEY=VALUE\`. Several values make a [sweep](runs.md#sweeps). A setting that is listed
without a default is unset, and its description says what happens then.`,
    ...[...Map.groupBy(methods, ({ family }) => family)].flatMap(([family, members]) => [
      `## ${FAMILIES[family][0]}`,
      FAMILIES[family][1],
      table(['Method', 'Does', 'Settings and defaults'], members.map(describeMethod)),
    ]),
    '## Settings',
    table(['Setting', 'Values', 'Means'], listSettings(methods)),
  ]);
}

function describeMethod({ id, title, summary, needs, settings }: MethodDescription) {
  const defaults = settings.map(({ key, default: usual }) => (usual === null ? key : `${key}=${usual}`));
  return [code(id), `**${title}.** ${summary}${needs.includes('trees') ? ' Needs trees.' : ''}`, codes(defaults)];
}

/** A row for each meaning of a key. All but the commonest name their methods. */
function listSettings(methods: MethodDescription[]) {
  const uses = methods
    .flatMap(({ id, settings }) => settings.map((setting) => ({ ...setting, id, values: describeValues(setting) })))
    .sort((one, other) => one.key.localeCompare(other.key, 'en'));
  return [...Map.groupBy(uses, ({ key }) => key).values()].flatMap((ofKey) =>
    [...Map.groupBy(ofKey, ({ values, help }) => values + help).values()]
      .sort((one, other) => other.length - one.length)
      .map((alike, rank) => {
        const { key, values, help } = alike[0];
        return [code(key) + (rank ? ` in ${codes(alike.map(({ id }) => id))}` : ''), values, help];
      }),
  );
}

function describeValues({ type, choices, minimum, maximum }: SettingDescription) {
  if (choices || type === 'boolean') return codes(choices ?? ['true', 'false']);
  return `${minimum} to ${maximum}${type === 'integer' ? ', whole' : ''}`;
}
