import { draw, type Canvas, type Drawn, type Figure } from "itme/core";
import type { ReactiveController } from "lit";
import type { Part } from "./part";

/** Keeps a figure drawn on its host's canvas, at the size of the canvas's parent and the density of the screen. */
export class Surface implements ReactiveController {
  drawn?: Drawn;
  private painted?: { figure: Figure; settings: string; canvas: HTMLCanvasElement };
  private readonly observer = new ResizeObserver(() => requestAnimationFrame(() => this.paint()));

  constructor(
    private readonly host: Part,
    private readonly figure: () => Figure | undefined,
  ) {
    host.addController(this);
  }

  get canvas(): HTMLCanvasElement | null {
    return this.host.querySelector("canvas");
  }

  /** Never below two device pixels to a CSS pixel, since plotters rounds every point to a whole one. */
  get settings(): Canvas {
    const { clientWidth: width = 0, clientHeight: height = 0 } = this.canvas?.parentElement ?? {};
    const { theme, language } = this.host.session;
    return { width, height, scale: Math.max(2, devicePixelRatio), theme, language };
  }

  hostConnected(): void {
    this.observer.observe(this.host);
  }

  hostDisconnected(): void {
    this.observer.disconnect();
  }

  hostUpdated(): void {
    this.paint();
  }

  paint(): void {
    const [canvas, figure, settings] = [this.canvas, this.figure(), JSON.stringify(this.settings)];
    if (!canvas?.parentElement?.clientWidth || !figure) return;
    if (this.painted?.figure === figure && this.painted.settings === settings && this.painted.canvas === canvas) return;
    this.painted = { figure, settings, canvas };
    this.drawn = draw(canvas, figure, this.settings);
    Object.assign(canvas.style, { width: `${this.drawn.width}px`, height: `${this.drawn.height}px` });
  }
}
