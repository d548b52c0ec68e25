/** What the window may ask of the main process. Both hosts offer it; everything in it is plain data. */
import type { CalculatorRequest } from './results/calculators'
import type { Comparison } from './compare/comparison'
import type { ChosenSize } from './house/remodel/existing'
import type { House } from './house/schema'
import type { Guess, ImportService } from './imports'
import type { Menus } from './menus'
import type { OpenedHouse, RecoveryService } from './recovery'
import type { DocumentKind, Rendered, ReportService } from './report'
import type { Rating, SpanAnswer, SpanQuery } from './results/checks'
import type { Glance, PlanView, Revision } from './results/differences'
import type { LoadKey } from './loads'
import type { ForceTrace } from './results/force-trace'
import type { Inspection } from './results/inspection'
import type { Analysis } from './results/results'
import type { DialogInputs, Panels, Settings } from './settings'

export interface Example {
  id: string
  name: string
  about: string
}

export interface FolderListing {
  path: string
  parent: string | null
  /** Folders, then house files or documents. */
  entries: { name: string; path: string; isFolder: boolean }[]
}

/** A call that fails rejects with an Error whose message is fit to show to the user. */
export interface Service extends ReportService, RecoveryService, ImportService {
  analyze(house: House): Promise<Analysis>
  /** For other programs: one level's shapes, loads and sizes in `house`, which is an edit of `base`. */
  glance(base: House, house: House, view: PlanView): Promise<Glance>
  /** For other programs: how the analysis of `house` differs from that of `base`. */
  revise(base: House, house: House): Promise<Revision>
  /** Null when the house has no such member. With the `jointKey` of one of its joints, it has that joint's trace too. */
  inspect(house: House, id: string, jointKey?: string): Promise<Inspection | null>
  /** One of the model's `forces`, under one of its load cases. Null when there is no such force. */
  traceForce(house: House, index: number, key: LoadKey): Promise<ForceTrace | null>
  /** One member's ratio, for a house that is only being tried. */
  rate(house: House, id: string): Promise<Rating | null>
  compare(baseline: object, house: House): Promise<Comparison>
  /** What would lock each member to the size that it has now. */
  chosenSizes(house: House): Promise<ChosenSize[]>
  /** The house's elements with a first framing added. Nothing is guessed if nothing changed. */
  frame(house: House): Promise<{ elements: House['elements']; guessed: Guess[] }>
  /** One answer for each query, in order. */
  spans(queries: SpanQuery[]): Promise<SpanAnswer[]>
  /** A span table or a header check, as a PDF. */
  renderCalculator(request: CalculatorRequest): Promise<Rendered>
  /** The file that the app was started on, or else the first example. */
  firstHouse(): Promise<OpenedHouse>
  /** Keeps an underlay's file, and gives the key that stands for it in the houses sent afterwards. */
  holdAttachment(base64: string): Promise<string>
  examples(): Promise<Example[]>
  openExample(id: string): Promise<OpenedHouse>
  /** A `.loadpath` project or a `.json` house. */
  open(path: string): Promise<OpenedHouse>
  /** A file dropped on a browser, which knows its name and bytes (in base64) but not its path. */
  openBytes(name: string, base64: string): Promise<OpenedHouse>
  /**
   * To a `.loadpath` project, all or nothing, and gives its new stamp. Null, with nothing written, if the file there
   * no longer has `stamp`. With no stamp it replaces the file, as its user has then agreed to.
   */
  save(path: string, house: House, stamp?: string | null): Promise<string | null>
  /** For the browser host's file picker. With no path, the folder that the user last worked in. With no kind, its houses. */
  listFolder(path?: string | null, kind?: DocumentKind): Promise<FolderListing>
  /** Its recent files are those that are still there. */
  settings(): Promise<Settings>
  rememberPanels(panels: Panels): Promise<void>
  /** Replaces the inputs of the dialogs that it names. */
  rememberInputs(inputs: DialogInputs): Promise<void>
  forgetRecent(): Promise<void>
}

/** The browser host answers each of these on a WebSocket too, for other programs. */
export const SOCKET_METHODS = ['glance', 'revise'] as const satisfies (keyof Service)[]

export type UnsavedAnswer = 'save' | 'discard' | 'cancel'

/** Sent when the user closes the window and answers Save. */
export const SAVE_AND_CLOSE = 'saveAndClose'

/** What only Electron can do. */
export interface Desktop {
  /** Native dialogs, which start beside the open project if its path is given. Null when canceled. */
  chooseFileToOpen(project?: string | null): Promise<string | null>
  chooseFileToSave(suggestedName: string, project?: string | null): Promise<string | null>
  /** Lets the main process ask before a window with unsaved work closes. */
  setUnsaved(unsaved: boolean): void
  askToSave(houseName: string): Promise<UnsavedAnswer>
  /** Without a question. */
  close(): void
  /** Of a dropped `File`; empty if it is not on the disk. */
  pathOf(file: unknown): string
  setMenus(menus: Menus): void
  /** Commands from the native menu, and `SAVE_AND_CLOSE`. */
  onCommand(listener: (command: string) => void): void
  /** Files that the system asks a running app to open. */
  onOpenFile(listener: (path: string) => void): void
}

/** How an answer crosses from the main process. The engine's are large, and cross as `json`, which no thread has to copy piece by piece. */
export type Reply = { value: unknown } | { json: string } | { error: string }

export function answerIn(reply: Reply): unknown {
  if ('error' in reply) throw new Error(reply.error)
  return 'json' in reply ? JSON.parse(reply.json) : reply.value
}

/** What Electron's preload script puts on `window.loadpath`. */
export interface Bridge {
  call(method: keyof Service, args: unknown[]): Promise<Reply>
  desktop: Desktop
}
