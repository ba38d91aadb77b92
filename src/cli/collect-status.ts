import { headline } from '../analysis/spikes/headline';
import type { Spike } from '../collect/live/spike-watch';
import type { CollectStatus } from '../collect/options';
import { oneLine } from '../output/inert';
import { terminalOf } from '../output/terminal';
import { clipped, widthOf } from '../output/width';
import { grouped } from '../model/text/wording';
import { MINUTE, SECOND } from '../model/time/units';
import { printNotice, showStatus } from './messages';

const LOG = { first: 10 * SECOND, every: MINUTE };

/** Names are left off from the last until the line fits. */
export function statusLine({ perMinute, received, kept, hashtags, accounts }: CollectStatus, width: number): string {
  const naming = (count: number): string =>
    oneLine(
      [
        `${grouped(perMinute)}/min`,
        `${grouped(received)} received, ${grouped(kept)} kept`,
        hashtags
          .slice(0, count)
          .map((tag) => `#${tag}`)
          .join(' '),
        accounts
          .slice(0, count)
          .map((name) => `@${name}`)
          .join(' '),
      ]
        .filter(Boolean)
        .join(' · '),
    );
  return [3, 2].map(naming).find((line) => widthOf(line) <= width) ?? clipped(naming(1), width);
}

export function spikeLine(spike: Spike): string {
  const rise = `Spike at ${spike.start}: ${spike.lift.toFixed(1)} times the rate before`;
  const label = headline(spike);
  return oneLine(label === '' ? rise : `${rise} (${label})`);
}

/** Shows the status in place on a terminal. A log gets it as a line now and then. */
export class StatusDisplay {
  private latest?: CollectStatus;
  private nextLogAt = Date.now() + LOG.first;

  show(status: CollectStatus): void {
    this.latest = status;
    if (process.stderr.isTTY) return showStatus(statusLine(status, terminalOf(process.stderr).width - 1));
    if (Date.now() < this.nextLogAt) return;
    this.nextLogAt = Date.now() + LOG.every;
    printNotice(statusLine(status, Infinity));
  }

  /** Leaves the last status standing. */
  end(): void {
    showStatus('');
    if (this.latest?.received) printNotice(statusLine(this.latest, terminalOf(process.stderr).width - 1));
  }
}
