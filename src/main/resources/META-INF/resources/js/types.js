// The parts of the API's JSON that the page reads, and the page's own state. Times are ISO 8601 with an offset.

/**
 * @typedef {{id: string, start: string, end: string, quota: number, limits?: Record<string, number>,
 *   lanes?: number, peak?: boolean, surcharge?: number}} TimeWindow
 * @typedef {{id: string, window: string, truck?: string, company?: string, status?: string,
 *   eta?: string | {earliest: string, likely: string, latest: string}, etaWindow?: string, reportedAt?: string,
 *   deadline?: string, priority?: number, locked?: boolean, uses?: Record<string, number>}} Appointment
 * @typedef {{id?: string, now?: string, timeZone?: string, windows: TimeWindow[], appointments: Appointment[],
 *   companies?: {id: string, pastDeviations: number}[],
 *   rules?: {earlyGraceMinutes?: number, lateGraceMinutes?: number, turnaroundMinutes?: number,
 *     reconfirmMinutes?: number, cutNoticeMinutes?: number, enforceQuotas?: boolean},
 *   gate?: {lanes?: number, trucksPerLaneHour?: number, maxQueuePerLane?: number, queueNow?: number},
 *   fairness?: {a?: number}, solver?: {timeLimitMs?: number}}} Snapshot
 */

/**
 * @typedef {'KEPT' | 'MOVED' | 'UNPLACED' | 'RELEASED'} Outcome
 * @typedef {{appointment: string, truck?: string, company?: string, outcome: Outcome, window: string | null,
 *   from: string, start: string | null, end: string | null, reason?: string, message?: string}} Assignment
 * @typedef {{total: number, change: number, buffer: number, surcharge: number, unplaced: number, gate: number,
 *   emissions: number, queueExcess: number, fairnessExcess: number}} Cost
 * @typedef {{moved: number, unplaced: number, gateHours: number, bufferHours: number}} Summary
 * @typedef {{id: string, start: string, end: string, quota: number, loadBefore: number, loadAfter: number,
 *   free: number, peakQueue: number, meanWaitMinutes: number}} WindowLoad
 * @typedef {{time: string, trucks: number, baselineTrucks: number}} QueuePoint
 * @typedef {{id: string, appointments: number, deviations: number, windowsMoved: number,
 *   windowsMovedByTerminal: number, threshold: number, stepOfA?: number | null, withinCap: boolean}} CompanyStanding
 * @typedef {{path: string, message: string}} Fault
 * @typedef {Fault & {code?: string, appointment?: string}} Warning
 * @typedef {{rule: string, appointment?: string | null, window?: string | null, message: string}} BrokenRule
 * @typedef {{cost: Cost, summary: Summary, windows: WindowLoad[], queue: QueuePoint[], companies: CompanyStanding[],
 *   emissions: Record<string, number>, reconfirm: string[], warnings: Warning[]}} Figures
 * @typedef {Figures & {now: string, status: string, assignments: Assignment[], lowerBound: number, gap: number,
 *   baseline: Summary & {cost: Cost, emissions: Record<string, number>},
 *   search: {algorithm: string, iterations: number, elapsedMs: number, stoppedBy: string},
 *   brokenRules?: BrokenRule[]}} Plan
 * @typedef {Figures & {valid: boolean, brokenRules: BrokenRule[]}} Evaluation
 * @typedef {{appointment: string, window: string | null}} Choice
 * @typedef {{window: string, rule: string, message: string}} Refusal
 * @typedef {{alternatives: {window: string, extraCost: number, knockOn: Choice[]}[], refused: Refusal[]}} Alternatives
 */

/**
 * @typedef {{type: 'ETA', appointment: string, eta: string}
 *   | {type: 'CONFIRM' | 'CANCEL' | 'NO_SHOW' | 'ARRIVED' | 'UNDO', appointment: string}
 *   | {type: 'PICK', appointment: string, window: string}
 *   | {type: 'TOLD', appointment: string, revision: number, told: boolean}
 *   | {type: 'BOOK', booking: Appointment}
 *   | {type: 'CAPACITY', window: string, quota?: number, lanes?: number, limits?: Record<string, number>}} DayEvent
 * @typedef {Omit<Assignment, 'from'> & {from: string | null, revision: number, link?: string, told?: boolean}} Change
 * @typedef {{code: string, appointment?: string, window?: string, message: string}} Conflict
 * @typedef {{appointment: string, message?: string, link?: string}} DriverMessage
 * @typedef {{appointment: string, truck?: string, company?: string, status: string,
 *   window: string | null, firstWindow: string, eta?: string, arrivedAt?: string}} LiveBooking
 * @typedef {{id: string, revision: number, now: string, replay: boolean, snapshot: Snapshot, bookings: LiveBooking[],
 *   changes: Change[], toTell: Change[], reconfirm: DriverMessage[], conflicts: Conflict[], figures: Figures}} DeskAnswer
 * @typedef {{changes: Change[], conflicts: Conflict[], warnings: Warning[], added?: number, updated?: number,
 *   desk: DeskAnswer}} Update
 * @typedef {{id: string, start: string, end: string, replay: boolean}} ListedDay
 * @typedef {{alternatives: {window: string, free: number, knockOn: string[]}[], refused: Refusal[]}} LiveAlternatives
 */

/**
 * @typedef {{name: string, base64: string}} Upload
 * @typedef {{headings?: Record<string, string | null>, statuses?: Record<string, string>, dateOrder?: string,
 *   encoding?: string, sheet?: string, ignoreOtherDays?: boolean}} Corrections
 * @typedef {{now?: string, timeZone?: string, windows?: TimeWindow[], spreadsheet?: Corrections,
 *   windowPattern?: {quota?: number, open?: string, close?: string, minutes?: number}}} Terminal
 * @typedef {{terminal: Terminal | Upload, bookings: Upload}} Envelope
 * @typedef {{letter: string, heading: string, key: string, field: string | null, by: string | null,
 *   samples: string[]}} SheetColumn
 * @typedef {{ready: boolean, needs: string[], sheets: string[], sheet: string | null, headingRow: number | null,
 *   columns: SheetColumn[], fields: string[], bookings: number, unknownStatuses: string[], terminal: Terminal | null,
 *   windows: {workedOut: boolean, dates: string[], open: string | null, close: string | null, minutes: number | null,
 *     busiest: number} | null, errors: Fault[], warnings: Warning[]}} SheetReading
 */

/**
 * @typedef {object} Step news or a what-if. It is plain data, so that it can be kept over a reload
 * @property {string} label
 * @property {DayEvent[]} events
 * @property {string} [now]
 * @property {Choice[]} [choices] of a hand pick in a draft: the picked window first, then its knock-on
 * @property {{appointment: string, window?: string}} [lock] in a draft; without a window it unlocks
 * @property {boolean} [enforceQuotas] in a draft
 * @property {number} [timeLimitMs] in a draft
 */

/**
 * @typedef {{name: string, snapshot: Snapshot, warnings: Warning[], sheet?: Envelope}} Source a day as it was opened
 * @typedef {{appointment: Appointment, assignment: Assignment, arrivedAt?: string, change?: Change}} Booking
 *
 * @typedef {object} Draft a day that is planned afresh for each what-if, and that only this tab knows
 * @property {Source} source
 * @property {Plan} solved the planner's answer to the source with its what-ifs
 * @property {Plan} plan the same with the hand picks applied
 * @property {Plan} original the plan before any what-if
 *
 * @typedef {object} Live a day that the server keeps
 * @property {string} id
 * @property {number} revision
 * @property {boolean} replay its clock stands still
 * @property {Change[]} toTell
 * @property {DeskAnswer} answer what the server said
 * @property {{day: Day, changes: Change[]}} [preview] what the what-ifs would do
 * @property {unknown} [previewFault] why they can no longer be applied
 *
 * @typedef {object} Shown what the views draw of any day
 * @property {unknown} key the same for as long as the same day is open
 * @property {string} name
 * @property {string} now
 * @property {Snapshot} snapshot
 * @property {Figures} figures
 * @property {Map<string, Booking>} bookings
 * @property {Map<string, TimeWindow>} windows in order of time
 * @property {DriverMessage[]} reconfirm
 * @property {Warning[]} warnings
 * @property {Step[]} whatIfs
 * @property {import('./terminal-clock.js').TerminalClock} clock
 *
 * @typedef {Shown & ({draft: Draft, live?: undefined} | {live: Live, draft?: undefined})} Day
 */

export {};
