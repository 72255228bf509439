// The work that is too long for the page's own thread.
import * as itme from "itme/core";

/** Everything that the results view shows, all from one model. */
export interface Analysis {
  model: itme.Model;
  assessment: itme.Assessment;
  modal: itme.ModalResult;
  layout: itme.Layout;
}

/** The reduced forces of a design, with where its members are. */
export interface DesignForces {
  result: itme.LateralResult;
  layout: itme.Layout;
}

export const jobs = {
  analyse: (model: itme.Model, progress: (share: number) => void): Analysis => ({
    model,
    assessment: itme.assess(model, {}, progress),
    modal: itme.modal(model),
    layout: itme.layout(model),
  }),
  propose: (model: itme.Model): itme.Proposal => itme.simplestMethod(model),
  compare: ([model, procedures]: [itme.Model, itme.Procedure[]], progress: (share: number) => void): itme.Comparison =>
    itme.compare(model, { procedures }, progress),
  variants: (model: itme.Model, progress: (share: number) => void): itme.VariantComparison =>
    itme.compareVariants(model, {}, progress),
  sweep: (
    [model, options]: [itme.Model, itme.SweepOptions],
    progress: (share: number) => void,
  ): itme.VariantComparison => itme.sweep(model, options, progress),
  usual: ([model, options]: [itme.Model, itme.UsualOptions]): itme.Variant => itme.usualVariant(model, options),
  design: ([model, modal, options]: [itme.Model, boolean, itme.LateralOptions]): DesignForces => ({
    result: (modal ? itme.modalCombination : itme.lateral)(model, options),
    layout: itme.layout(model),
  }),
  report: ([model, options]: [itme.Model, itme.ReportOptions]): string => itme.report(model, options),
};

export type Job = keyof typeof jobs;
export type Input<J extends Job> = Parameters<(typeof jobs)[J]>[0];
export type Output<J extends Job> = ReturnType<(typeof jobs)[J]>;

export interface Core {
  first: WebAssembly.Module;
  later?: WebAssembly.Module;
}

export interface Request {
  core: Core;
  job: Job;
  input: unknown;
}

export type Reply = { progress: number } | { output: unknown } | { error: itme.Describable };
