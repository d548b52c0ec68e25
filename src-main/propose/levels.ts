/** Frames the house from the top down, so that each level knows all that stands on it. */
import { frameHole } from '@shared/house/edits/holes'
import { baseOf, elementsOfKind, levelIndex } from '@shared/house/lookup'
import { addBeams, type WantedBeam } from './beams'
import { addSlabs, carryPost, carryWall } from './down'
import { frameFloor, openFloors } from './floors'
import { bottomOf, isFoundation, wallsOf } from './heights'
import { noting, type Job } from './job'
import { addRidgeBeams, needsRidge } from './ridges'
import { frameRoof, frameRoofHoles, openRoofs } from './roofs'

const levelsDown = ({ house }: Job): string[] => house.levels.map(({ id }) => id).toReversed()

/** The highest first, since carrying a wall may make the one under it bear. */
const carryWalls = (job: Job, level: string): WantedBeam[] =>
  wallsOf(job.house)
    .filter((wall) => baseOf(wall) === level)
    .sort((a, b) => bottomOf(job.house, b) - bottomOf(job.house, a))
    .flatMap((wall) => carryWall(job, wall))

function carryPosts(job: Job, level: string): void {
  for (const post of elementsOfKind(job.house, 'post')) if (baseOf(post) === level) carryPost(job, post)
}

export function frameLevels(job: Job): void {
  const { house } = job
  let wanted = levelsDown(job).flatMap((level) => openRoofs(job, level).flatMap((roof) => frameRoof(job, roof)))
  for (const level of levelsDown(job))
    for (const roof of openRoofs(job, level)) {
      if (needsRidge(house, roof)) addRidgeBeams(job, roof)
      frameRoofHoles(job, roof)
    }
  for (const level of levelsDown(job)) {
    const planned = wanted.filter((beam) => beam.level === level)
    for (const floor of openFloors(job, level))
      planned.push(
        ...frameFloor(
          job,
          floor,
          planned.filter(({ dropped }) => !dropped).map(({ line }) => line),
        ),
      )
    // In a foundation the posts from above go in first, and its girders then need fewer of their own.
    if (isFoundation(house, level))
      for (const above of levelsDown(job))
        if (levelIndex(house, above) > levelIndex(house, level)) carryPosts(job, above)
    addBeams(job, planned)
    for (const floor of openFloors(job, level))
      for (const hole of floor.holes ?? [])
        noting(job, 'Holes in floors were framed with headers and trimmers.', () => frameHole(house, floor, hole))
    wanted = [...wanted.filter((beam) => beam.level !== level), ...carryWalls(job, level)]
  }
  addBeams(job, wanted)
  for (const level of levelsDown(job)) addSlabs(job, level)
  carryAll(job)
}

/** Gives every bearing wall and post what it lacks under it. */
export function carryAll(job: Job): void {
  for (const level of levelsDown(job)) {
    addBeams(job, carryWalls(job, level))
    carryPosts(job, level)
  }
}
