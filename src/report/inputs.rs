//! The part of the report that says what was analysed.

use super::html::Page;
use super::{classes_line, details};
use crate::codes::assessment::Assessment;
use crate::message::{Note, Result, format_fixed, format_number, label, report as say};
use crate::model::{Building, Hazard, Layout, Material, Model};
use crate::order::SortByNumber;
use crate::plot::compose::{Writer, plan, section_drawing, spectrum_charts, steel_drawing};
use crate::plot::{Cell, Figure, Table};
use crate::{CodeOptions, ModalResult};

/// The modes that a table lists.
const LISTED_MODES: usize = 9;

pub(super) fn table(
    title: Note,
    headings: impl IntoIterator<Item = Note>,
    rows: impl Iterator<Item = Vec<Cell>>,
    writer: Writer,
) -> Table {
    Table { title: writer.say(title), columns: writer.columns(headings), rows: rows.collect() }
}

pub(super) fn write(page: &mut Page, model: &Model, assessment: &Assessment, writer: Writer) -> Result<()> {
    let code = CodeOptions { code: Some(assessment.code) };
    let (building, modal) = (Building::new(model)?, crate::modal(model, &code)?);
    page.text("h2", &writer.say(say::inputs()));
    page.text("p", &writer.say(classes_line(assessment)));
    page.table(&general(model, assessment, writer));
    if let Some(Figure::Table(factors)) = spectrum_charts(&crate::spectrum(model, &code)?, writer).first() {
        page.table(factors);
    }
    let storeys = model.storeys.iter().zip(&modal.masses).zip(1..).map(|((storey, mass), number)| {
        let area = building
            .slabs
            .iter()
            .filter(|slab| slab.floor == number)
            .map(|slab| slab.moments().0 * (1.0 - slab.opening))
            .sum();
        [number as f64, storey.height, storey.slab, storey.dead, storey.live, area, mass.total]
            .map(|value| writer.number(value))
            .into()
    });
    page.table(&table(
        say::storeys(),
        [label::storey(), say::height(), say::slab(), say::dead(), say::live(), say::slab_area(), say::mass()],
        storeys,
        writer,
    ));
    page.table(&beam_loads(model, writer));
    page.table(&materials(model, writer));
    Some(details::sections(model, writer))
        .filter(|table| !table.rows.is_empty())
        .iter()
        .for_each(|table| page.table(table));
    details::particulars(model, writer).iter().for_each(|table| page.table(table));
    let drawings = building.sections.iter().filter_map(|section| {
        let steel = section.steel().map(|steel| steel_drawing(&section.name, steel, writer));
        steel.or_else(|| Some(section_drawing(&section.name, section.rc()?, writer))).map(Figure::Drawing)
    });
    page.figures(&drawings.collect::<Vec<_>>(), [220.0, 170.0])?;
    page.figures(&plans(model, &Layout::new(model)?, writer), [880.0, 560.0])?;
    page.table(&mode_table(&modal, writer));
    Ok(())
}

fn general(model: &Model, assessment: &Assessment, writer: Writer) -> Table {
    let pair =
        |first: f64, second: f64| Cell::from([first, second].map(|number| number.to_string()).join("; ").as_str());
    let mut rows = vec![
        (say::live_load_share(), writer.number(assessment.live_load_share)),
        (say::knowledge_factor(), writer.number(assessment.knowledge_factor)),
    ];
    rows.insert(0, (say::usage(), writer.word(Note::of_word("use", model.usage))));
    rows.extend(
        model.knowledge.map(|knowledge| (say::knowledge(), writer.word(Note::of_word("knowledge", knowledge)))),
    );
    for (direction, axes) in [("X", &model.grid.x), ("Y", &model.grid.y)] {
        let mut axes: Vec<_> = axes.iter().collect();
        axes.sort_by_number(|axis| *axis.1);
        let places: Vec<_> =
            axes.into_iter().map(|(name, &at)| format!("{name}: {}", format_fixed(at, 2, writer.0))).collect();
        rows.push((say::axes(direction), places.join("; ").as_str().into()));
    }
    if let Some(site) = &model.site {
        rows.extend(site.soil.map(|soil| (say::soil(), format!("{soil:?}").as_str().into())));
        rows.extend(
            site.dbybhy2007.map(|old| (say::zoned_site(), format!("{}; {:?}", old.zone, old.soil).as_str().into())),
        );
        rows.extend(site.latitude.zip(site.longitude).map(|(north, east)| (say::coordinates(), pair(north, east))));
        rows.extend(site.fault_distance.map(|distance| (say::fault_distance(), writer.number(distance))));
        for (hazard, map) in Hazard::MAPPED.into_iter().filter_map(|hazard| Some((hazard, site.map_values(hazard)?))) {
            let values = [map.short_period, map.one_second].map(|value| format_number(value, writer.0)).join("; ");
            rows.push((label::verbatim(&format!("{}: Ss; S1 (g)", hazard.name())), values.as_str().into()));
        }
    }
    table(
        say::general(),
        [label::quantity(), label::value()],
        rows.into_iter().map(|(name, value)| vec![writer.word(name), value]),
        writer,
    )
}

fn beam_loads(model: &Model, writer: Writer) -> Table {
    let rows = model.beams.iter().map(|beam| {
        let place = details::line(&beam.along, [&beam.from, &beam.to], writer);
        let texts = [place, details::storeys(&beam.storeys, writer), beam.section.clone().unwrap_or("–".into())];
        texts
            .iter()
            .map(|text| text.as_str().into())
            .chain([beam.dead, beam.live].map(|load| writer.number(load)))
            .collect()
    });
    let headings =
        [say::place(), say::storey_list(), say::section(), label::verbatim("G (kN/m)"), label::verbatim("Q (kN/m)")];
    table(say::beam_loads(), headings, rows, writer)
}

fn materials(model: &Model, writer: Writer) -> Table {
    let rows = model.materials.iter().map(|(name, material)| {
        let parts = match material {
            Material::Concrete { fc, cores } => {
                let results = cores.iter().map(|&core| format_number(core, writer.0)).collect::<Vec<_>>().join("; ");
                [Some(writer.say(say::concrete(*fc))), (!cores.is_empty()).then(|| writer.say(say::cores(&results)))]
            }
            Material::Rebar { grade, fy, .. } => {
                [Some(format!("{grade:?}")), fy.map(|fy| format!("f_ym = {} MPa", format_number(fy, writer.0)))]
            }
            Material::Steel { grade, fy, expected, modulus } => {
                let given = details::equalities([("F_y (MPa)", *fy), ("F_ye (MPa)", *expected), ("E (MPa)", *modulus)]);
                [Some(format!("{grade:?}")), given.map(|note| writer.say(note)).reduce(|a, b| format!("{a}; {b}"))]
            }
        };
        vec![name.as_str().into(), parts.into_iter().flatten().collect::<Vec<_>>().join(". ").as_str().into()]
    });
    table(say::materials(), [say::name(), label::value()], rows, writer)
}

/// One plan for each run of storeys that look alike.
fn plans(model: &Model, layout: &Layout, writer: Writer) -> Vec<Figure> {
    let look = |storey: usize| {
        layout
            .members
            .iter()
            .filter(move |member| member.storey == storey)
            .map(|member| (&member.section, &member.outline))
    };
    let infills =
        |storey: usize| layout.infills.iter().filter(move |infill| infill.storey == storey).map(|infill| infill.ends);
    let storeys: Vec<usize> = (1..=model.storeys.len()).collect();
    let runs = storeys.chunk_by(|&below, &above| look(below).eq(look(above)) && infills(below).eq(infills(above))).map(
        |run| {
            let mut drawing = plan(&model.grid, layout, run[0], writer);
            if let [first, .., last] = *run {
                drawing.title = writer.say(say::plan_of_storeys(first, last));
            }
            Figure::Drawing(drawing)
        },
    );
    runs.collect()
}

/// The longest modes' periods and effective masses.
pub fn mode_table(modal: &ModalResult, writer: Writer) -> Table {
    let rows = modal.modes.iter().take(LISTED_MODES).zip(1..).map(|(mode, number)| {
        let [x, y] = [mode.mass_ratio.x, mode.mass_ratio.y].map(|share| writer.fixed(100.0 * share, 1));
        vec![writer.fixed(f64::from(number), 0), writer.fixed(mode.period, 3), x, y]
    });
    let mut table = table(say::modes(), [say::mode(), label::period()], rows, writer);
    table.columns.extend(writer.grouped(say::mass_share(), ["X", "Y"].map(label::verbatim)));
    table
}
