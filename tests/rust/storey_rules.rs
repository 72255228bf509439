//! Each rule of TBDY 2018 15.8 and DBYBHY 2007 7.7, on both sides of its threshold.

use itme::codes::assessment::levels::Level::{
    CollapsePrevention as GO, ControlledDamage as KH, ImmediateOccupancy as HK, LifeSafety as CG, LimitedDamage as SH,
};
use itme::codes::assessment::levels::{BeamDamage, Level, StoreyDamage, VerticalDamage, Zone};

/// 100 sound beams, and 100 sound columns with equal shears.
fn sound() -> StoreyDamage {
    let verticals = vec![VerticalDamage { shear: 10.0, ..Default::default() }; 100];
    StoreyDamage { beams: vec![BeamDamage::default(); 100], verticals, ..Default::default() }
}

fn beams(count: usize, change: impl Fn(&mut BeamDamage)) -> StoreyDamage {
    let mut storey = sound();
    storey.beams[..count].iter_mut().for_each(change);
    storey
}

fn verticals(count: usize, change: impl Fn(&mut VerticalDamage)) -> StoreyDamage {
    let mut storey = sound();
    storey.verticals[..count].iter_mut().for_each(change);
    storey
}

/// The level as the storey stands, and the code of the rule that keeps it from a better one.
fn judged(storey: &StoreyDamage) -> (Level, String) {
    let (level, breach) = storey.level(false);
    (level, breach.map(|breach| breach.explain(storey.code, 1).code).unwrap_or_default())
}

#[track_caller]
fn assert_threshold(storey: impl Fn(usize) -> StoreyDamage, most: usize, [within, beyond]: [Level; 2], rule: &str) {
    assert_eq!(judged(&storey(most)).0, within);
    assert_eq!(judged(&storey(most + 1)), (beyond, rule.into()));
}

fn beams_in(zone: Zone) -> impl Fn(usize) -> StoreyDamage {
    move |count| beams(count, |beam| beam.zone = zone)
}

fn verticals_in(zone: Zone) -> impl Fn(usize) -> StoreyDamage {
    move |count| verticals(count, |vertical| vertical.zone = zone)
}

#[test]
fn sh_allows_a_fifth_of_the_beams_significant_damage() {
    assert_threshold(beams_in(Zone::Significant), 20, [SH, KH], "rule_significant_beams");
}

#[test]
fn sh_allows_no_beam_advanced_damage() {
    assert_threshold(beams_in(Zone::Advanced), 0, [SH, KH], "rule_beam_beyond_significant");
}

#[test]
fn sh_allows_no_column_significant_damage() {
    assert_threshold(verticals_in(Zone::Significant), 0, [SH, KH], "rule_vertical_beyond_limited");
}

#[test]
fn kh_allows_35_percent_of_the_beams_advanced_damage() {
    assert_threshold(beams_in(Zone::Advanced), 35, [KH, GO], "rule_advanced_beams");
}

#[test]
fn kh_allows_no_beam_in_collapse() {
    assert_threshold(beams_in(Zone::Collapse), 0, [SH, GO], "rule_beam_collapsed");
}

#[test]
fn kh_needs_advanced_columns_to_carry_less_than_a_fifth() {
    assert_threshold(verticals_in(Zone::Advanced), 19, [KH, GO], "rule_advanced_verticals");
}

#[test]
fn kh_lets_them_carry_up_to_two_fifths_in_the_top_storey() {
    let top = |count| StoreyDamage { is_top: true, ..verticals_in(Zone::Advanced)(count) };
    assert_threshold(top, 40, [KH, GO], "rule_advanced_verticals");
}

#[test]
fn columns_count_by_their_shear_and_not_by_their_number() {
    let one_wall = |shear: usize| verticals(1, |wall| (wall.zone, wall.shear) = (Zone::Advanced, shear as f64));
    assert_threshold(one_wall, 247, [KH, GO], "rule_advanced_verticals");
}

#[test]
fn columns_damaged_at_both_ends_may_carry_30_percent() {
    let both = |count| verticals(count, |vertical| (vertical.zone, vertical.both_ends) = (Zone::Significant, true));
    assert_threshold(both, 30, [KH, Level::Collapse], "rule_both_ends");
}

#[test]
fn go_allows_a_fifth_of_the_beams_in_collapse() {
    assert_threshold(beams_in(Zone::Collapse), 20, [GO, Level::Collapse], "rule_collapsed_beams");
}

#[test]
fn go_allows_no_column_in_collapse() {
    assert_threshold(verticals_in(Zone::Collapse), 0, [SH, Level::Collapse], "rule_vertical_collapsed");
}

#[test]
fn brittle_beams_bar_kh_and_count_as_collapsed_until_strengthened() {
    let brittle = |count| beams(count, |beam| beam.brittle = true);
    assert_threshold(brittle, 0, [SH, GO], "rule_brittle");
    assert_threshold(brittle, 20, [GO, Level::Collapse], "rule_collapsed_beams");
    assert_eq!(brittle(21).level(true).0, SH);
    assert_eq!(judged(&StoreyDamage { brittle_across: true, ..sound() }).0, GO);
}

#[test]
fn a_brittle_column_is_collapse_until_strengthened_and_then_keeps_its_zone() {
    let brittle = |count| verticals(count, |vertical| (vertical.brittle, vertical.zone) = (true, Zone::Significant));
    assert_threshold(brittle, 0, [SH, Level::Collapse], "rule_vertical_brittle");
    assert_eq!(brittle(1).level(true).0, KH);
}

#[test]
fn secondary_beams_count_for_sh_only() {
    let secondary = |count| beams(count, |beam| (beam.zone, beam.secondary) = (Zone::Collapse, true));
    assert_eq!(judged(&secondary(50)), (KH, "rule_beam_beyond_significant".into()));
    let mut diluted = beams(50, |beam| beam.secondary = true);
    diluted.beams[50..68].iter_mut().for_each(|beam| beam.zone = Zone::Advanced);
    assert_eq!(judged(&diluted).0, GO, "18 of the 50 beams that count");
}

fn in_2007(storey: impl Fn(usize) -> StoreyDamage) -> impl Fn(usize) -> StoreyDamage {
    move |count| StoreyDamage { code: itme::codes::Code::Dbybhy2007, ..storey(count) }
}

#[test]
fn the_2007_code_allows_fewer_damaged_beams() {
    assert_threshold(in_2007(beams_in(Zone::Significant)), 10, [HK, CG], "rule_significant_beams");
    assert_threshold(in_2007(beams_in(Zone::Advanced)), 30, [CG, GO], "rule_advanced_beams");
    assert_threshold(in_2007(beams_in(Zone::Collapse)), 20, [GO, Level::Collapse], "rule_collapsed_beams");
}

#[test]
fn the_2007_code_shares_the_shear_among_columns_alone() {
    let beside_a_wall = |count| {
        let mut storey = verticals_in(Zone::Advanced)(count);
        storey.verticals.push(VerticalDamage { is_wall: true, shear: 9000.0, both_ends: true, ..Default::default() });
        storey
    };
    assert_threshold(in_2007(beside_a_wall), 19, [CG, GO], "rule_advanced_verticals");
    let walls = |count| verticals(count, |wall| (wall.zone, wall.is_wall) = (Zone::Advanced, true));
    assert_threshold(in_2007(walls), 0, [HK, GO], "rule_advanced_wall");
}
