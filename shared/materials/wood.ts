/** The species and grades of sawn lumber, under the names that people type. */

/** Each species' short name, and its name in the tables. */
export const TABLE_NAMES: Record<string, string> = {
  'DF-L': 'Douglas Fir-Larch',
  'DF-L (North)': 'Douglas Fir-Larch (North)',
  'Hem-Fir': 'Hem-Fir',
  SPF: 'Spruce-Pine-Fir',
  'SPF (South)': 'Spruce-Pine-Fir (South)',
  'Southern Pine': 'Southern Pine',
  'Western Cedars': 'Western Cedars',
  Redwood: 'Redwood',
}

export const SPECIES = Object.keys(TABLE_NAMES)
/** Whether the IRC's deck tables take the species as incised. Its northern and southern groups count too. */
export const isRefractory = (species: string): boolean => /^(DF-L|Hem-Fir|SPF)/.test(species)

export const SAWN_GRADES = [
  'Select Structural',
  'No.1 & Btr',
  'No.1',
  'No.2',
  'No.3',
  'Stud',
  'Construction',
  'Standard',
]
export const DEFAULT_SPECIES = 'DF-L'
export const DEFAULT_GRADE = 'No.2'

/** A name without the case, spaces and punctuation that people vary. */
export const normalizeName = (name: string): string =>
  name
    .toLowerCase()
    .replace(/#/g, 'no')
    .replace(/[^a-z0-9]/g, '')

const NICKNAMES: Record<string, string> = {
  syp: 'southernpine',
  sp: 'southernpine',
  hf: 'hemfir',
  df: 'dfl',
  ss: 'selectstructural',
}
const key = (name: string): string =>
  Object.hasOwn(NICKNAMES, normalizeName(name)) ? NICKNAMES[normalizeName(name)] : normalizeName(name)

export const findSpecies = (name: string): string | undefined =>
  SPECIES.find((species) => [normalizeName(species), normalizeName(TABLE_NAMES[species])].includes(key(name)))

export const findSawnGrade = (name: string): string | undefined =>
  SAWN_GRADES.find((grade) => normalizeName(grade) === key(name))

/** NDS Supplement 3.1.3, at 12% moisture. */
export function densityPcf(specificGravity: number): number {
  const moisture = 12
  return 62.4 * (specificGravity / (1 + specificGravity * 0.009 * moisture)) * (1 + moisture / 100)
}
