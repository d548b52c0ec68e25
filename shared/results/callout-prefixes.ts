/** The first part of each callout, with what it stands for, in the order of the load path. */
export const CALLOUT_PREFIXES = {
  TR: 'Trusses',
  RR: 'Rafters',
  CJ: 'Ceiling joists',
  FJ: 'Joists',
  STR: 'Stairs',
  HDR: 'Headers',
  BM: 'Beams',
  PST: 'Posts',
  WALL: 'Stud walls',
  CHM: 'Chimneys',
  FW: 'Concrete and masonry walls',
  SLAB: 'Slabs',
  PAD: 'Pad footings',
  FTG: 'Strip footings',
  SW: 'Shear walls',
  PF: 'Portal frames',
  SP: "Makers' shear panels",
}

export type CalloutPrefix = keyof typeof CALLOUT_PREFIXES

export const prefixOf = (callout: string): CalloutPrefix => callout.split('-')[0] as CalloutPrefix
