/** One face for every kind of section that is used as a beam. Each check finds M, V or R already set in its working. */
import { STEEL_MODULUS_PSI } from '@shared/materials/catalog'
import {
  isWood,
  type FlitchSection,
  type IJoistSection,
  type Section,
  type SteelSection,
  type WoodSection,
} from '@shared/materials/types'
import { giveDuration, type Duration } from '../duration'
import { formula, Working, type Comparison } from '../working'
import { giveService, temperatureFactor, type Service } from './service'
import { steelBending, steelShear, webBearing } from './steel-beam'
import { BENDING_STRESS, crushing, findBendingValue, woodShear, type Bending, type Patch, type Use } from './wood-beam'

export interface BeamStrength {
  /** The wood that may roll, and that is held to a slenderness limit. */
  wood?: WoodSection
  bending(working: Working, bending: Bending, duration: Duration, concentrated?: boolean): Comparison
  /** For the steel of a flitch beam. */
  plateBending?(working: Working): Comparison
  shear(working: Working, duration: Duration): Comparison
  /** Absent where there is no rule for it here. */
  bearing?(working: Working, patch: Patch, fromEndIn: number, duration: Duration): Comparison
  /** Whether NDS 3.4.3.1 lets loads near a support be left out. */
  reducesShear: boolean
  /** What the conditions of service leave of its stiffness. */
  stiffnessFactor: number
  creeps: boolean
}

const scratch = new Working()

function woodStiffnessFactor(wood: WoodSection, service: Service): number {
  const isFlat = wood.widthIn / wood.plies > wood.depthIn
  return giveService(scratch.cleared(), wood, service, 'E') * (isFlat ? wood.flatUse.E : 1)
}

const woodStrength = (wood: WoodSection, use: Use): BeamStrength => ({
  wood,
  bending(working, bending, duration, concentrated) {
    const capacity = findBendingValue(working, wood, use, bending, duration, concentrated)
    return { demand: working.find(BENDING_STRESS), capacity, unit: 'psi' }
  },
  shear: (working, duration) => woodShear(working, wood, use.service, duration),
  bearing: (working, patch) => crushing(working, wood, use.service, patch),
  reducesShear: true,
  stiffnessFactor: woodStiffnessFactor(wood, use.service),
  creeps: true,
})

const WOOD_SHARE = formula(
  'fb = 12 * M * EIw / EI / (b * d^2 / 6)',
  'psi',
  'Bending stress in the wood',
  'By stiffness',
)
const PLATE_SHARE = formula(
  'fs = 12 * M * EIs / EI / (tp * dp^2 / 6)',
  'psi',
  'Bending stress in the plate',
  'By stiffness',
)
const PLATE_VALUE = formula("Fs' = Fy / 1.67", 'psi', 'Allowable stress, at first yield', 'AISC F11')

/** Wood and plate share moment by stiffness. The plate stops short of the bearing, so the wood takes all of the shear. */
function flitchStrength(flitch: FlitchSection, use: Use): BeamStrength {
  const { wood, plateThicknessIn, plateDepthIn } = flitch
  const alone = woodStrength(wood, use)
  const plate = (STEEL_MODULUS_PSI * plateThicknessIn * plateDepthIn ** 3) / 12
  const sides = wood.stiffness * alone.stiffnessFactor
  return {
    ...alone,
    bending(working, bending, duration, concentrated) {
      findBendingValue(working, wood, use, bending, duration, concentrated)
      working.given('EIw', sides, 'lb-in²', 'Stiffness of the wood')
      working.given('EI', sides + plate, 'lb-in²', 'Stiffness of wood and plate')
      working.find(WOOD_SHARE)
      return working.compare('fb', "Fb'", 'psi')
    },
    plateBending(working) {
      working.given('tp', plateThicknessIn, 'in', 'Thickness of the plate')
      working.given('dp', plateDepthIn, 'in', 'Depth of the plate')
      working.given('EIs', plate, 'lb-in²', 'Stiffness of the plate')
      working.given('EI', sides + plate, 'lb-in²', 'Stiffness of wood and plate')
      working.given('Fy', flitch.Fy, 'psi', 'Yield stress')
      working.find(PLATE_SHARE)
      working.find(PLATE_VALUE)
      return working.compare('fs', "Fs'", 'psi')
    },
    bearing: (working, patch) =>
      crushing(working, wood, use.service, { ...patch, widthIn: Math.min(patch.widthIn, wood.widthIn) }),
    stiffnessFactor: (sides + plate) / flitch.stiffness,
  }
}

const steelStrength = (steel: SteelSection): BeamStrength => ({
  bending: (working, { unbracedIn }) => steelBending(working, steel, unbracedIn),
  shear: (working) => steelShear(working, steel),
  bearing:
    steel.form === 'W'
      ? (working, { lengthIn }, fromEndIn) => webBearing(working, steel, lengthIn, fromEndIn)
      : undefined,
  reducesShear: false,
  stiffnessFactor: 1,
  creeps: false,
})

const JOIST_MOMENT = formula("Mr' = Mr * CD * Ct", 'ft-lb', 'Allowable moment', 'NDS Table 7.3.1')
const JOIST_SHEAR = formula("Vr' = Vr * CD * Ct", 'lb', 'Allowable shear', 'NDS Table 7.3.1')
const JOIST_REACTION = formula(
  "Rr' = Rr * min(CD, 1) * Ct",
  'lb',
  'Allowable reaction, with no increase for short loads',
  'NDS Table 7.3.1',
)
const END_REACTION = formula(
  'Rr = min(R1 * lb / l1, R1 + (R2 - R1) * max(0, min(1, (lb - l1) / (l2 - l1))))',
  'lb',
  'End reaction, between the tabulated lengths',
  '',
)
const INNER_REACTION = formula('Rr = Ri * min(1, lb / 3.5)', 'lb', 'Inner reaction', '')

function iJoistStrength(joist: IJoistSection, { service }: Use): BeamStrength {
  const giveFactors = (working: Working, duration: Duration): void => {
    giveDuration(working, duration)
    working.given('Ct', temperatureFactor(service, 'Fb'), '', 'Temperature factor', 'NDS 7.3.4')
  }
  return {
    bending(working, _, duration) {
      working.given('Mr', joist.momentFtLb, 'ft-lb', 'Reference moment', joist.origin)
      giveFactors(working, duration)
      working.find(JOIST_MOMENT)
      return working.compare('M', "Mr'", 'ft-lb')
    },
    shear(working, duration) {
      working.given('Vr', joist.shearLb, 'lb', 'Reference shear', joist.origin)
      giveFactors(working, duration)
      working.find(JOIST_SHEAR)
      return working.compare('V', "Vr'", 'lb')
    },
    bearing(working, { lengthIn }, fromEndIn, duration) {
      working.given('lb', lengthIn, 'in', 'Bearing length')
      if (fromEndIn >= joist.depthIn) {
        working.given('Ri', joist.innerReactionLb, 'lb', 'Inner reaction on 3 1/2 in', joist.origin)
        working.find(INNER_REACTION)
      } else {
        for (const [i, [length, lb]] of joist.endReactions.entries()) {
          working.given(`l${i + 1}`, length, 'in', 'Tabulated bearing length', joist.origin)
          working.given(`R${i + 1}`, lb, 'lb', 'End reaction on it, with no web stiffeners', joist.origin)
        }
        working.find(END_REACTION)
      }
      giveFactors(working, duration)
      working.find(JOIST_REACTION)
      return working.compare('R', "Rr'", 'lb')
    },
    reducesShear: false,
    stiffnessFactor: temperatureFactor(service, 'E'),
    creeps: true,
  }
}

/** Undefined for what is no beam. The section must suit its conditions of service. */
export function beamStrength(section: Section, use: Use): BeamStrength | undefined {
  if (isWood(section)) return woodStrength(section, use)
  if (section.family === 'flitch') return flitchStrength(section, use)
  if (section.family === 'i-joist') return iJoistStrength(section, use)
  return section.family === 'steel' ? steelStrength(section) : undefined
}
