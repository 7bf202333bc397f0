import type { Clock } from '../driver/options';
import type { Node } from './outline';

/** Tells once of a closed folder that the pointer has stayed on, however much it shakes there. */
export class Dwell {
  private id: unknown;
  private timer: unknown;

  constructor(
    private readonly clock: Clock,
    private readonly onDwell: (folder: Node) => void,
  ) {}

  restOn(node: Node | undefined, milliseconds = 700): void {
    const folder = node?.children && !node.isOpen ? node : undefined;
    if (folder?.id === this.id) return;
    this.id = folder?.id;
    this.clock.clearTimeout(this.timer);
    if (folder) this.timer = this.clock.setTimeout(() => this.onDwell(folder), milliseconds);
  }
}
