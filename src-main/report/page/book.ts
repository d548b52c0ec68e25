/** The pages of a document, filled from the top down. */
import { SECTIONS, type Paper, type Section } from '@shared/report'
import type { Typesetter } from '../typesetting/typesetter'
import { INK, Page, type Area, type Style } from './marks'

const SIZES: Record<Paper, [number, number]> = { letter: [612, 792], a4: [595.28, 841.89] }
/** The left margin leaves room for binding. */
export const MARGINS = { left: 54, right: 40, top: 54, bottom: 44 }

/** The space above a subject that begins partway down a page, and the least room that a section needs there. */
const [GAP, SECTION_ROOM] = [18, 180]

const ZOOMS = [1, 0.95, 0.9, 0.85]

export const BODY: Style = { size: 8 }
export const NOTE: Style = { size: 7, color: INK.muted }
const HEADING: Style = { size: 9, bold: true }
export const LEADING = 1.36

export interface Place {
  page: number
  y: number
}

export interface Bookmark extends Place {
  title: string
  /** 0 for a section. */
  depth: number
}

export class Book {
  readonly pages: Page[] = []
  readonly anchors = new Map<string, Place>()
  readonly bookmarks: Bookmark[] = []
  readonly left = MARGINS.left
  readonly top = MARGINS.top
  y = MARGINS.top
  /** Below 1 while a page is laid out larger than it will be printed. */
  private zoom = 1
  /** The last heading, until a new subject is opened. */
  private topic = ''
  /** What is being written, which names the next page. It may have begun partway down this one. */
  private running = { section: '', subject: '' }
  /** True where a section may begin on the last page of the one before it. */
  runsOn = false

  constructor(
    private readonly paper: Paper,
    readonly typesetter: Typesetter,
  ) {}

  get right(): number {
    return this.left + (this.page.size[0] - MARGINS.right - this.left) / this.zoom
  }

  get bottom(): number {
    return this.top + (this.page.size[1] - MARGINS.bottom - this.top) / this.zoom
  }

  get width(): number {
    return this.right - this.left
  }

  /** The width and height inside the margins. */
  room(landscape: boolean): [number, number] {
    const [width, height] = landscape ? SIZES[this.paper].toReversed() : SIZES[this.paper]
    return [width - MARGINS.left - MARGINS.right, height - MARGINS.top - MARGINS.bottom]
  }

  get page(): Page {
    return this.pages[this.pages.length - 1]
  }

  open(section: string, subject = '', landscape = false): void {
    const [short, long] = SIZES[this.paper]
    this.pages.push(new Page(section, subject, landscape ? [long, short] : [short, long]))
    this.y = this.top
    this.topic = ''
    this.running = { section, subject }
  }

  /** Begins a subject under the last one if this height fits there, and otherwise on a new page. */
  runOn(section: string, subject: string, height: number): void {
    const isUpright = this.pages.length > 0 && this.page.size[0] < this.page.size[1]
    if (!isUpright || this.y + GAP + height > this.bottom) return this.open(section, subject)
    this.y += GAP
    this.topic = ''
    this.running = { section, subject }
  }

  /** Starts a new page unless this height fits on the current one. Returns true if it did. */
  need(height: number): boolean {
    if (this.y + height <= this.bottom || this.y === this.top) return false
    const [{ section, subject }, { size }, topic] = [this.running, this.page, this.topic]
    this.open(section, subject && `${subject.replace(/, continued$/, '')}, continued`, size[0] > size[1])
    this.topic = topic
    return true
  }

  /** Repeats the heading of a table that continues on this page. */
  resume(): void {
    if (this.topic) this.paragraph(`${this.topic}, continued`, HEADING)
  }

  /** Writes on a new page, slightly smaller if that keeps it to one page. Anything longer continues at full size. */
  onOnePage(write: () => void): void {
    const [count, { section, subject }] = [this.pages.length, this.page]
    for (const zoom of ZOOMS) {
      this.zoom = zoom
      write()
      this.zoom = 1
      if (this.pages.length === count) {
        this.page.shrink([this.left, this.top], zoom)
        this.y = this.top + (this.y - this.top) * zoom
        return
      }
      this.pages.length = count - 1
      this.open(section, subject)
    }
    write()
  }

  /** Reserves the full width to that height, for a figure. */
  take(height: number): Area {
    this.need(height)
    this.y += height
    return { x: this.left, y: this.y - height, width: this.width, height }
  }

  anchor(name: string): void {
    this.anchors.set(name, { page: this.pages.length, y: this.y })
  }

  bookmark(title: string, depth: number): void {
    this.bookmarks.push({ title, depth, page: this.pages.length, y: this.y })
  }

  /** Adds a section's anchor and bookmark at the current position. */
  begin(section: Section): void {
    this.anchor(section)
    this.bookmark(SECTIONS[section], 0)
  }

  /** Starts a section under its title, on a new page unless the book runs on. */
  section(section: Section, about: string, landscape = false, room = SECTION_ROOM): void {
    if (this.runsOn && !landscape) this.runOn(SECTIONS[section], '', room)
    else this.open(SECTIONS[section], '', landscape)
    this.begin(section)
    this.title(SECTIONS[section], about)
  }

  paragraph(text: string, style = BODY, width = this.width, x = this.left): void {
    for (const line of this.typesetter.wrap(text, style, width)) {
      this.need(style.size * LEADING)
      this.page.text(line, [x, this.y + style.size], style)
      this.y += style.size * LEADING
    }
  }

  title(text: string, about?: string, width = this.width): void {
    this.paragraph(text, { size: 16, bold: true }, width)
    if (about) this.paragraph(about, { ...BODY, color: INK.muted }, width)
    this.y += 4
  }

  /** `keep` is the height of what must follow it on the same page. */
  heading(text: string, aside = '', keep = 36): void {
    this.need(22 + keep)
    this.topic = text
    if (this.y > this.top) this.y += 7
    const beside = this.typesetter.width(text, HEADING) + this.typesetter.width(aside, NOTE) + 12 < this.width
    if (beside) this.page.text(aside, [this.right, this.y + HEADING.size], { ...NOTE, align: 'right' })
    this.paragraph(text, HEADING)
    if (!beside && aside) this.paragraph(aside, NOTE)
    this.y += 1
  }

  note(text: string): void {
    this.y += 3
    this.paragraph(text, NOTE)
  }

  bullets(items: string[], style = BODY): void {
    for (const item of items) {
      this.need(style.size * LEADING)
      this.page.text('–', [this.left, this.y + style.size], { ...style, color: INK.faint })
      this.paragraph(item, style, this.width - 9, this.left + 9)
      this.y += 1
    }
  }
}
