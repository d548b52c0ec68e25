/** The defaults of the design and sizing criteria, which are the values of the standards. */
import { LOAD_NAMES } from '../loads'
import { DEFAULT_GRADE, DEFAULT_SPECIES } from '../materials/wood'
import type { DesignCriteria, SizingCriteria } from './design-schema'
import type { House } from './schema'

type DeepRequired<T> = { [Key in keyof T]-?: Required<NonNullable<T[Key]>> }

export type DesignRules = DeepRequired<DesignCriteria>
export type SizingPreferences = Required<SizingCriteria>

export const STANDARD_RULES: DesignRules = {
  // NDS Table 2.3.2.
  duration: { D: 0.9, L: 1, Lr: 1.25, S: 1.15, W: 1.6, E: 1.6 },
  // IBC Table 1604.3, for a roof that supports a nonplaster ceiling.
  limits: { floorLive: 360, floorTotal: 240, roofLive: 240, roofTotal: 180 },
  creep: 'nds',
  reduceShear: true,
  vibration: false,
  systemFactors: false,
  headerFactor: 1,
  // This is for nailed or bolted plies. Glued plies act as one, and would take 1.
  plyAction: 0.3,
  wheelLb: 2000,
  concretePsi: 2500,
  concreteCode: 'aci318-19',
  // Lumber dries from 19% moisture, as it is sold, to 9% indoors.
  moistureLoss: 10,
}

/** What PDH course S203 takes for live load and snow, in place of the NDS's values. */
export const COURSE_DURATION = { L: 1.25, S: 1.25 }

const definedFields = <T extends object>(values: T | undefined): Partial<T> =>
  Object.fromEntries(Object.entries(values ?? {}).filter(([, value]) => value !== undefined)) as Partial<T>

export function designRulesOf({ criteria }: Pick<House, 'criteria'>): DesignRules {
  const { duration, limits, ...rest } = criteria?.design ?? {}
  return {
    ...STANDARD_RULES,
    ...definedFields(rest),
    duration: { ...STANDARD_RULES.duration, ...definedFields(duration) },
    limits: { ...STANDARD_RULES.limits, ...definedFields(limits) },
  }
}

export const sizingPreferencesOf = ({ criteria }: Pick<House, 'criteria'>): SizingPreferences => ({
  species: DEFAULT_SPECIES,
  grade: DEFAULT_GRADE,
  products: ['sawn', 'i-joist', 'lvl', 'psl', 'steel'],
  maxDepthIn: Infinity,
  fitWall: true,
  simplify: false,
  ...definedFields(criteria?.sizing),
})

/** The text for each departure from a standard. A check that depends on a departure quotes it. */
export const DEPARTURES = {
  duration: (type: keyof DesignRules['duration'], value: number) =>
    `${LOAD_NAMES[type]} load has a duration factor of ${value}, not the NDS's ${STANDARD_RULES.duration[type]}`,
  limit: (value: number, standard: number) => `The deflection limit is L/${value}, not the IBC's L/${standard}`,
  creep: {
    nds: undefined,
    ibc: 'Total deflection counts only the creep of dead load (IBC Table 1604.3, note d), not NDS 3.5.2 in full',
    none: 'Total deflection leaves out the creep of NDS 3.5.2',
  },
  shear: 'Shear is taken at the support, without the reduction of NDS 3.4.3.1',
  system: 'The system factors of PDH course S203 take the place of the Cr of NDS 4.3.9',
  header: (value: number) =>
    `Sawn headers have a system factor of ${value} (PDH course S203), which the NDS does not give`,
  wheel: (lb: number) => `The garage wheel load is ${lb} lb, not ${STANDARD_RULES.wheelLb} lb`,
}

/** Every setting of the house that departs from a standard. */
export function departuresOf({ duration, limits, creep, ...rules }: DesignRules): string[] {
  const changed = <T extends object>(values: T, standard: T): (keyof T)[] =>
    (Object.keys(values) as (keyof T)[]).filter((key) => values[key] !== standard[key])
  return [
    ...changed(duration, STANDARD_RULES.duration).map((type) => DEPARTURES.duration(type, duration[type])),
    ...changed(limits, STANDARD_RULES.limits).map(
      (key) =>
        `${DEPARTURES.limit(limits[key], STANDARD_RULES.limits[key])} (${key.replace(/[LT]/, ' $&').toLowerCase()} load)`,
    ),
    DEPARTURES.creep[creep],
    !rules.reduceShear && DEPARTURES.shear,
    rules.systemFactors && DEPARTURES.system,
    rules.headerFactor !== 1 && DEPARTURES.header(rules.headerFactor),
    rules.wheelLb !== STANDARD_RULES.wheelLb && DEPARTURES.wheel(rules.wheelLb),
  ].filter((words) => typeof words === 'string')
}
