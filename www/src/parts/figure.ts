import { csv, draw, svg, type Cell, type Chart, type Figure, type Table } from "itme/core";
import { html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { styleMap } from "lit/directives/style-map.js";
import { download } from "../state/bytes";
import { formatNumber } from "../texts";
import { loadWholeCore } from "../engine/engine";
import { button } from "./controls";
import { Part, element } from "./part";
import { readChart, type Readout } from "./readout";
import { Surface } from "./surface";
import { htmlTable } from "./table";

/** Exported charts are for documents, so they have one size and are always light. */
const EXPORTED = { width: 800, height: 500, scale: 3, theme: "light" } as const;

/** A chart, drawing or table from the core, with its title and its downloads. */
@element("itme-figure")
export class FigureCard extends Part {
  @property({ attribute: false }) figure!: Figure;
  /** Whether a table is drawn on canvas, with its HTML twin for screen readers and for copying. */
  @property({ type: Boolean }) painted = false;
  /** How many rows of a long table are shown at first. */
  @property({ type: Number }) rows = Infinity;
  @property({ attribute: false }) rowHeading?: (cell: Cell) => unknown;
  @state() private asText = false;
  @state() private allRows = false;
  @state() private readout?: Readout;
  private readonly surface = new Surface(this, () => this.figure);

  override render(): TemplateResult | typeof nothing {
    const { figure } = this;
    if ("table" in figure) return this.renderTable(figure.table);
    if ("building" in figure) return nothing;
    const { title } = "chart" in figure ? figure.chart : figure.drawing;
    const image = (element: HTMLCanvasElement): void =>
      element.toBlob((blob) => blob && download(title, "png", blob, "image/png"));
    const [plain, settings] = [
      "chart" in figure ? { chart: { ...figure.chart, cursor: null } } : figure,
      { ...EXPORTED, language: this.session.language },
    ];
    const png = (): void => {
      const element = document.createElement("canvas");
      draw(element, plain, settings);
      image(element);
    };
    const exports = [
      this.exporter("PNG", title, png),
      this.exporter("SVG", title, () => download(title, "svg", svg(plain, settings), "image/svg+xml")),
    ];
    return html`<div class="heading">
        <h3>${title}</h3>
        ${exports}
      </div>
      <div class="plot" @pointermove=${this.point} @pointerdown=${this.point} @pointerleave=${this.leave}>
        <canvas role="img" aria-label=${title}></canvas
        >${"chart" in figure ? this.renderReadout(figure.chart) : nothing}
      </div>`;
  }

  private exporter(format: string, title: string, action: () => void): TemplateResult {
    return html`<button
      type="button"
      class="quiet small"
      aria-label=${this.texts.exportAs(format, title)}
      @click=${() => loadWholeCore().then(action, () => alert(this.texts.loadFailed))}
    >
      ${format}
    </button>`;
  }

  private renderTable(table: Table): TemplateResult {
    const onCanvas = this.painted && !this.asText;
    const shown = this.allRows ? table : { ...table, rows: table.rows.slice(0, this.rows) };
    const toggle = button(this.texts.asText, () => (this.asText = !this.asText), {
      style: "quiet small",
      pressed: this.asText,
    });
    const save = (): void => download(table.title, "csv", csv(table, this.session.language), "text/csv");
    return html`<div class="heading">
        <h3>${table.title}</h3>
        ${this.painted ? toggle : nothing}${this.exporter("CSV", table.title, save)}
      </div>
      <div class="scrolls" tabindex="0" role="group" aria-label=${table.title}>
        ${onCanvas ? html`<canvas aria-hidden="true"></canvas>` : nothing}
        <div class=${onCanvas ? "unseen" : ""}>${htmlTable(shown, this.rowHeading)}</div>
      </div>
      ${shown.rows.length < table.rows.length ? button(this.texts.showAll(String(table.rows.length)), () => (this.allRows = true), { style: "quiet" }) : nothing}`;
  }

  private renderReadout(chart: Chart): TemplateResult | typeof nothing {
    if (!this.readout) return nothing;
    const { series, value, at } = this.readout;
    const [x, y] = value.map((number) => formatNumber(number, this.session.language, 4));
    const side = at[0] > (this.surface.drawn?.width ?? 0) / 2 ? "left" : "right";
    return html`<div class="readout ${side}" style=${styleMap({ left: `${at[0]}px`, top: `${at[1]}px` })}>
      <div><b>${series}</b><br />${chart.x}: <b>${x}</b><br />${chart.y}: <b>${y}</b></div>
    </div>`;
  }

  private readonly point = (event: PointerEvent): void => {
    const [plot, box] = [this.surface.drawn?.plot, this.surface.canvas?.getBoundingClientRect()];
    if ("chart" in this.figure && plot && box)
      this.readout = readChart(this.figure.chart, plot, [event.clientX - box.left, event.clientY - box.top]);
  };

  /** A finger leaves as soon as it is lifted, which is just when its value can be read. */
  private readonly leave = (event: PointerEvent): void => {
    if (event.pointerType === "mouse") this.readout = undefined;
  };

  protected override willUpdate(changes: Map<PropertyKey, unknown>): void {
    if (changes.has("figure")) this.readout = undefined;
  }
}

/** A card for each figure. */
export const figureCards = (session: Part["session"], figures: Figure[]): TemplateResult[] =>
  figures.map(
    (figure) =>
      html`<itme-figure class="card ${Object.keys(figure)[0]}" .session=${session} .figure=${figure}></itme-figure>`,
  );
