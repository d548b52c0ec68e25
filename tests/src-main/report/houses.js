export const AWKWARD = [
  '=SUM(A1:A9)',
  'Poutre «é» "q", <b>&amp;',
  'Балка δοκός',
  '東京の梁',
  '서울',
  'קורה',
  'two\nlines',
  '__proto__',
  'constructor',
  '1-2',
  '100%% ^J \\U+0041',
  'W'.repeat(80),
]

/** For each name, 100 plf on a 2-2x10 that spans 10 ft between supports that are not modeled: 1,000 lb. */
export const beamsNamed = (names, rest) => ({
  format: 'loadpath/1',
  criteria: { selfWeight: false },
  levels: [{ id: 'main', height: 8 }],
  elements: names.map((id, i) => ({
    id,
    kind: 'beam',
    level: 'main',
    from: [0, 5 * i],
    to: [10, 5 * i],
    supports: [0, 10],
    member: { section: '2-2x10' },
    loads: [{ type: 'D', plf: 100 }],
  })),
  ...rest,
})
