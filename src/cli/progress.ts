// Shows how far a long build has come.
import { now } from '../pipeline/stopwatch.ts';
import { Descriptor, isTerminal } from '../system/descriptors.ts';
import { formatCount } from './quantities.ts';
import { writeError } from './terminal.ts';

/** A quick build shows nothing but its summary. */
const BAR_DELAY_MS = 200;
const BAR_INTERVAL_MS = 80;
const LOG_INTERVAL_MS = 3000;
const BAR_WIDTH = 20;
const CLEAR_LINE = '\r\x1b[K';

/** A bar on a terminal, and a line now and then in a log. */
export class Progress {
  private readonly isBar: boolean;
  private readonly start = now();
  private due: number;
  private isShowing = false;

  constructor(isBar: boolean = process.env.TERM !== 'dumb' && isTerminal(Descriptor.Error)) {
    this.isBar = isBar;
    this.due = this.start + (isBar ? BAR_DELAY_MS : LOG_INTERVAL_MS);
  }

  update(done: number, total: number): void {
    if (now() < this.due) return;
    this.due = now() + (this.isBar ? BAR_INTERVAL_MS : LOG_INTERVAL_MS);
    const perSecond = (done / (now() - this.start)) * 1000;
    const status = `${formatCount(done)}/${formatCount(total)} files, ${formatCount(perSecond)}/s, ${Math.ceil((total - done) / perSecond)} s left`;
    const filled = Math.round((done / total) * BAR_WIDTH);
    this.isShowing = this.isBar;
    writeError(this.isBar ? `${CLEAR_LINE}[${'#'.repeat(filled).padEnd(BAR_WIDTH, '-')}] ${status}` : `${status}\n`);
  }

  end(): void {
    if (this.isShowing) writeError(CLEAR_LINE);
  }
}
