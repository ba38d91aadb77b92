import { button, element } from '../element';
import { refill } from '../panels/rows';
import type { Explorer } from './explorer';

type Content = (HTMLElement | string)[];

/**
 * A part of the page whose content comes from the server. It asks again whenever its request or the explorer's basis
 * has changed, and is dimmed until the answer is in. A failure takes the place of the content, and is never kept.
 */
export class AskedSection<Request> {
  private request?: Request;
  /** The request and the basis that the content is of. */
  private shown = '';
  private asking?: Promise<void>;

  constructor(
    readonly element: HTMLElement,
    private readonly explorer: Explorer,
    private readonly contentFor: (request: Request) => Promise<Content>,
  ) {}

  /** Settles when the section is up to date. A drag of the time brush asks on every frame, so one request runs at a time. */
  show(request: Request): Promise<void> {
    this.request = request;
    if (this.shown !== this.wanted) this.asking ??= this.catchUp();
    return this.asking ?? Promise.resolve();
  }

  private get wanted(): string {
    return JSON.stringify([this.explorer.basis, this.request]);
  }

  private async catchUp(): Promise<void> {
    while (this.shown !== this.wanted) {
      const asked = this.wanted;
      this.element.setAttribute('aria-busy', 'true');
      try {
        refill(this.element, ...(await this.contentFor(this.request!)));
        this.shown = asked;
      } catch (error) {
        if (asked !== this.wanted) continue;
        this.showFailure(error as Error);
        break;
      }
    }
    this.element.removeAttribute('aria-busy');
    this.asking = undefined;
  }

  private showFailure({ message }: Error): void {
    this.shown = '';
    const again = button({ class: 'link' }, () => void this.show(this.request!), 'Try again');
    refill(this.element, element('p', { class: 'note failure' }, message, ' ', again));
  }
}
