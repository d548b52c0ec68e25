// The rules for imports, type imports included: `npm run lint:imports`.

/**
 * Each folder's parts, in order. A part is a subfolder or a file, and may import only the parts before it.
 * Every part must be listed. `*` stands for the files directly in the folder that are not listed by name.
 */
const ORDERS = {
  shared: [
    'geometry',
    '*',
    'schema',
    'materials',
    'house',
    'results',
    'cures',
    'compare',
    'underlay',
    'picture',
    'section',
    'imports.ts',
    'recovery.ts',
    'api.ts',
  ],
  'shared/house': ['kinds', '*', 'edits', 'remodel', 'revision', 'additions', 'templates'],
  'shared/picture': ['*', 'kinds', 'frame.ts', 'streams'],
  'shared/underlay': ['dxf', 'walls', '*'],
  'src-main': ['engine', 'compare', 'propose', 'project', 'ifc', 'report', 'service', 'hosts'],
  'src-main/ifc': ['read', 'house', 'own', 'write', '*'],
  'src-main/ifc/house': ['*', 'surfaces', 'untyped', 'index.ts'],
  'src-main/engine': [
    'statics',
    'codes',
    'building',
    'framing',
    'loads',
    'distribution',
    'lateral',
    'design',
    'takedown',
    'checks',
    'results',
    'index.ts',
  ],
  'src-main/report': [
    'typesetting',
    'page',
    'drawing',
    'kinds',
    '*',
    'figures',
    'sheets',
    'sections',
    'exports',
    'package.ts',
    'index.ts',
  ],
  'src-main/hosts': ['*', 'browser', 'electron', 'cli'],
  'src-renderer': [
    'style',
    'ui',
    'host',
    'stores',
    'drawing',
    'fields',
    'drafting',
    'kinds',
    'members',
    'problems',
    'lateral',
    'joints',
    'report',
    'underlay',
    'whatif',
    'header',
    'new-house',
    'spans',
    'schedule',
    'graph',
    'scene',
    'section',
    'plan',
    'inspector',
    'importing',
    'shell',
    '*',
  ],
}

/** The code that must run anywhere, and so uses neither Node nor Electron. */
const PORTABLE = '^(shared|src-renderer|src-main/(engine|compare))/'

const packages = (...names) => `(^|/)node_modules/(@types/)?(${names.join('|')})/`

function patternsOf(folder, parts) {
  const patterns = parts.map((part) => `${folder}/${part.replaceAll('.', '[.]')}(/|$)`)
  const named = patterns.filter((_, i) => parts[i] !== '*').join('|')
  return patterns.map((pattern, i) => (parts[i] === '*' ? `^(?!${named})${folder}/[^/]+$` : `^${pattern}`))
}

const orderRules = Object.entries(ORDERS).flatMap(([folder, parts]) => {
  const patterns = patternsOf(folder, parts)
  return patterns.slice(0, -1).map((path, i) => ({
    name: 'folder-order',
    comment: `In ${folder}, ${parts[i]} may not import what follows it: ${parts.slice(i + 1).join(', ')}.`,
    from: { path },
    to: { path: patterns.slice(i + 1) },
  }))
})

/** A forbidding rule sees only imports. This one requires an import that cannot exist, so it reports every such file. */
const unlistedRules = Object.entries(ORDERS).map(([folder, parts]) => ({
  name: 'unlisted-folder',
  comment: `Give it a place in the order of ${folder}, in .dependency-cruiser.js.`,
  module: { path: `^${folder}/`, pathNot: patternsOf(folder, parts) },
  to: { path: '^$' },
}))

const asErrors = (rules) => rules.map((rule) => ({ ...rule, severity: 'error' }))

export default {
  required: asErrors(unlistedRules),
  forbidden: asErrors([
    { name: 'file-circle', from: {}, to: { circular: true } },
    { name: 'folder-circle', scope: 'folder', from: {}, to: { circular: true } },
    { name: 'unresolved', from: {}, to: { couldNotResolve: true } },
    ...orderRules,
    {
      name: 'formulas-only-in-codes',
      from: { pathNot: '^src-main/engine/codes/' },
      to: { path: '/codes/formula[.]ts$' },
    },
    { name: 'shared-imports-no-process', from: { path: '^shared/' }, to: { path: '^src-' } },
    { name: 'main-imports-no-renderer', from: { path: '^src-main/' }, to: { path: '^src-renderer/' } },
    { name: 'renderer-imports-no-main', from: { path: '^src-renderer/' }, to: { path: '^src-main/' } },
    { name: 'no-node', from: { path: PORTABLE }, to: { dependencyTypes: ['core'] } },
    { name: 'no-database', from: { path: PORTABLE }, to: { path: packages('better-sqlite3') } },
    { name: 'electron-only-in-hosts', from: { pathNot: '^src-main/hosts/' }, to: { path: packages('electron') } },
    {
      name: 'views-only-in-renderer',
      from: { pathNot: '^src-renderer/' },
      to: { path: packages('vue', 'pinia', 'three') },
    },
  ]),
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'require', 'node', 'default'] },
    skipAnalysisNotInRules: true,
  },
}
